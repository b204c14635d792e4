//! What a lowered definition asks of the runtime, and the identifiers under which it gets the answers.

use std::collections::{BTreeMap, BTreeSet};

use swc_core::common::{DUMMY_SP, Mark, SyntaxContext};
use swc_core::ecma::ast::{Expr, Ident};

use crate::build;
use crate::names::Names;

/// The factory's first parameters, in the order that the format fixes.
const FIXED: [&str; 8] = ["is", "start", "inherit", "enter", "view", "result", "leave", "self"];

/// The link kinds of runtime/src/kernel/format.ts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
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
    /// By a member's id or any other name: the requests made for it.
    pub asked: BTreeMap<String, BTreeSet<Request>>,
}

impl<'a> Links<'a> {
    pub fn new(names: &'a mut Names, depth: usize) -> Self {
        let mut links = Links { names, depth, scope: fresh_scope(), asked: BTreeMap::new() };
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

    pub fn ask(&mut self, kind: Request, name: &str) -> Ident {
        self.asked.entry(name.into()).or_default().insert(kind);
        let role = match kind {
            Request::Key => "",
            Request::Call => "Call",
            Request::Super | Request::SuperSetter => "Super",
            Request::Default => "Default",
            Request::Parent => "Parent",
        };
        let purpose = format!("{} {} {name}", self.depth, kind as u32);
        Ident::new(self.names.name_for(purpose, &format!("{name}{role}")), DUMMY_SP, self.scope)
    }

    /// `this[_is]`: whether the receiver is an instance itself, rather than a view or something else.
    pub fn is_branded(&mut self) -> Expr {
        build::index(build::this(), self.local("is")).into()
    }

    /// The same, where there may be no receiver.
    pub fn is_instance(&mut self) -> Expr {
        build::and(build::is_present(build::this()), self.is_branded())
    }

    /// `this` if it passes `test`, or else the instance behind it.
    pub fn instance_if(&mut self, test: Expr) -> Expr {
        build::conditional(test, build::this(), self.call("enter", [build::this()]))
    }

    pub fn kinds_asked(&self, name: &str) -> Vec<Request> {
        self.asked.get(name).into_iter().flatten().copied().collect()
    }

    /// The factory's parameters, given the ids in the order of the outline.
    pub fn parameters(&mut self, ids: &[String]) -> Vec<Ident> {
        let mut parameters: Vec<_> = FIXED.into_iter().map(|local| self.local(local)).collect();
        for id in ids {
            parameters.extend(self.kinds_asked(id).into_iter().map(|kind| self.ask(kind, id)));
        }
        parameters
    }
}
