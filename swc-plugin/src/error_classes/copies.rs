//! Copies of the helpers, for code that must need no import.

use std::collections::HashMap;
use std::sync::LazyLock;

use swc_core::common::{BytePos, Mark, SyntaxContext};
use swc_core::ecma::ast::*;
use swc_core::ecma::parser::{Parser, StringInput, Syntax};
use swc_core::ecma::transforms::base::resolver;
use swc_core::ecma::visit::{Visit, VisitMutWith, VisitWith};

use crate::build;

/// What a copy uses, and so what the file must not declare.
const GLOBALS: [&str; 4] = ["Error", "Object", "Reflect", "Symbol"];

static TEXTS: LazyLock<HashMap<String, String>> = LazyLock::new(|| {
    serde_json::from_str(include_str!("../../../runtime/src/errors/class-syntax/inline.json"))
        .expect("inline.json maps names to text")
});

/// Each copy is resolved anew, so that its variables are distinct from those of every other.
pub fn copy_of(helper: &str, unresolved: Mark) -> Box<Function> {
    let text = &TEXTS[helper];
    let input = StringInput::new(text, BytePos(1), BytePos(1 + text.len() as u32));
    let parsed = Parser::new(Syntax::default(), input, None).parse_expr().expect("a helper's text parses");
    let mut copy = build::unmapped(*parsed);
    copy.visit_mut_with(&mut resolver(unresolved, Mark::new(), false));
    copy.fn_expr().expect("a helper is a function").function
}

struct DeclaresGlobal {
    unresolved: Mark,
    found: bool,
}

impl Visit for DeclaresGlobal {
    fn visit_ident(&mut self, name: &Ident) {
        self.found |= GLOBALS.contains(&&*name.sym)
            && name.ctxt != SyntaxContext::empty()
            && name.ctxt.outer() != self.unresolved;
    }
}

pub fn declares_a_needed_global(program: &Program, unresolved: Mark) -> bool {
    let mut search = DeclaresGlobal { unresolved, found: false };
    program.visit_with(&mut search);
    search.found
}
