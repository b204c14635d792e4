//! Calls of the runtime's helpers for class syntax, which runtime/src/errors/class-syntax.ts describes.

use std::collections::BTreeMap;

use swc_core::common::source_map::PURE_SP;
use swc_core::common::{DUMMY_SP, Mark};
use swc_core::ecma::ast::*;

use crate::build;
use crate::helper_import::import_helper;
use crate::links::fresh_scope;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Helper {
    Base,
    Class,
    Created,
    Field,
}

impl Helper {
    pub fn name(self) -> &'static str {
        match self {
            Helper::Base => "errorBaseV1",
            Helper::Class => "errorClassV1",
            Helper::Created => "errorCreatedV1",
            Helper::Field => "errorFieldV1",
        }
    }
}

#[derive(Default)]
pub struct Helpers {
    locals: BTreeMap<Helper, Ident>,
}

impl Helpers {
    pub fn call(&mut self, helper: Helper, args: impl IntoIterator<Item = Expr>) -> Expr {
        let local = self.locals.entry(helper).or_insert_with(|| {
            let name = format!("_{}", helper.name().trim_end_matches("V1"));
            Ident::new(name.into(), DUMMY_SP, fresh_scope())
        });
        build::call(local.clone(), args)
    }

    /// Imports the helpers that were called.
    pub fn import(self, program: &mut Program, unresolved: Mark) {
        for (helper, local) in self.locals.into_iter().rev() {
            import_helper(program, unresolved, helper.name(), local);
        }
    }
}

pub fn pure(mut call: Expr) -> Expr {
    call.set_span(PURE_SP);
    call
}

/// `(first, second, ..., last)`
pub fn sequence(exprs: impl IntoIterator<Item = Expr>) -> Expr {
    SeqExpr { span: DUMMY_SP, exprs: exprs.into_iter().map(Box::new).collect() }.into()
}
