//! What a lowered definition asks of the runtime, and the identifiers under which it gets the answers.

use std::collections::HashSet;

use swc_core::common::{DUMMY_SP, Mark, SyntaxContext};
use swc_core::ecma::ast::{Expr, Ident};

use crate::build;
use crate::names::Names;

/// The factory's first parameters, in the order that the format fixes.
const FIXED: [&str; 8] = ["is", "call", "inherit", "enter", "view", "result", "leave", "self"];

/// The link kinds of runtime/src/compiled/format.ts.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Request {
    Key = 0,
    Call = 1,
    Super = 2,
    SuperSetter = 3,
    Default = 4,
    Parent = 5,
}

pub fn fresh_scope() -> SyntaxContext {
    SyntaxContext::empty().apply_mark(Mark::new())
}

pub struct Links<'a> {
    names: &'a mut Names,
    depth: usize,
    scope: SyntaxContext,
    asked: Vec<(Request, String)>,
    known: HashSet<(Request, String)>,
}

impl<'a> Links<'a> {
    pub fn new(names: &'a mut Names, depth: usize) -> Self {
        let mut links = Links { names, depth, scope: fresh_scope(), asked: Vec::new(), known: HashSet::new() };
        for local in FIXED {
            links.local(local);
        }
        links
    }

    pub fn local(&mut self, local: &str) -> Ident {
        Ident::new(self.names.name_for(format!("{} {local}", self.depth), local), DUMMY_SP, self.scope)
    }

    /// A `_this` for one function to declare.
    pub fn new_instance_variable(&mut self) -> Ident {
        Ident { ctxt: fresh_scope(), ..self.local("this") }
    }

    pub fn call(&mut self, helper: &str, args: impl IntoIterator<Item = Expr>) -> Expr {
        build::call(self.local(helper), args)
    }

    fn note(&mut self, kind: Request, name: &str) {
        if self.known.insert((kind, name.into())) {
            self.asked.push((kind, name.into()));
        }
    }

    pub fn ask(&mut self, kind: Request, name: &str) -> Ident {
        self.note(kind, name);
        let role = match kind {
            Request::Key | Request::Call => "",
            Request::Super | Request::SuperSetter => "Super",
            Request::Default => "Default",
            Request::Parent => "Parent",
        };
        let purpose = format!("{} {} {name}", self.depth, kind as u32);
        Ident::new(self.names.name_for(purpose, &format!("{name}{role}")), DUMMY_SP, self.scope)
    }

    /// The key under which `this.name(...)` is called.
    pub fn call_key(&mut self, name: &str) -> Expr {
        self.note(Request::Call, name);
        build::member(self.local("call"), name).into()
    }

    /// `this[_is]`: whether the receiver is an instance itself, rather than a view or something else.
    pub fn is_branded(&mut self) -> Expr {
        build::index(build::this(), self.local("is")).into()
    }

    /// The same, where there may be no receiver.
    pub fn is_instance(&mut self) -> Expr {
        build::and(build::is_present(build::this()), self.is_branded())
    }

    pub fn requests(&self) -> Expr {
        build::array(self.asked.iter().flat_map(|(kind, name)| [build::number(*kind as u32), build::string(name)]))
    }

    pub fn parameters(&mut self) -> Vec<Ident> {
        let mut parameters: Vec<_> = FIXED.into_iter().map(|local| self.local(local)).collect();
        for (kind, name) in self.asked.clone() {
            if kind != Request::Call {
                parameters.push(self.ask(kind, &name));
            }
        }
        parameters
    }
}
