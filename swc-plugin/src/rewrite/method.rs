//! The state of one walk over a method, and what `this` means at the current place in it.

use std::collections::HashSet;
use std::mem;

use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::*;

use crate::bindings::Bindings;
use crate::diagnostics::NotLowered;
use crate::flags::{BOUND, METHOD, OVERRIDE, PRIVATE, STATIC, WEAK};
use crate::links::{Links, Request};
use crate::syntax::{bare, property_name};

pub struct DefinitionContext<'a, 'names> {
    pub links: &'a mut Links<'names>,
    pub bindings: &'a Bindings,
    /// Own fields that keep their plain name.
    pub public_fields: &'a HashSet<String>,
    pub private_fields: &'a HashSet<String>,
}

/// The member that the function belongs to.
pub struct Owner<'a> {
    pub name: &'a str,
    pub id: &'a str,
    pub flags: u32,
    pub is_setter: bool,
}

/// What becomes of an expression's value. Only a `Kept` one can tell an instance from its view.
#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Kept,
    Dropped,
    Written,
}

#[derive(Clone, Copy)]
pub struct Place {
    /// Whether `this` is the method's.
    pub own_this: bool,
    /// Whether `return` leaves the method.
    pub own_return: bool,
    /// Parameters are evaluated before the body declares `_this`.
    pub in_parameters: bool,
}

#[derive(Default)]
pub struct Findings {
    /// The function may return its view.
    pub returns_object: bool,
    /// It says `return this`.
    pub returns_this: bool,
    /// It keeps the result of a call on `this`, which is its view if the callee returned `this`.
    pub keeps_result: bool,
    /// It needs its view, whatever its members turn out to be.
    pub uses_view: bool,
    /// It hands its view to other code.
    pub this_escapes: bool,
    /// It has a `__super` that depends on which method is running, such as a private helper's.
    pub reads_super_on_view: bool,
}

/// The name of `a.name`, if an outline can hold it. Any other is treated as a computed one.
pub fn linkable_name(member: &MemberExpr) -> Option<&str> {
    property_name(member).filter(|name| !name.contains(' '))
}

pub struct Method<'a, 'b, 'names> {
    pub context: &'a mut DefinitionContext<'b, 'names>,
    pub owner: &'a Owner<'a>,
    /// `_this`
    pub instance: Ident,
    pub uses_instance: bool,
    pub aliases: HashSet<Id>,
    pub converts_returns: bool,
    pub place: Place,
    /// The use of the next expression to be visited.
    pub next_use: Use,
    pub found: Findings,
    pub refusal: Option<NotLowered>,
}

impl Method<'_, '_, '_> {
    pub fn is_static(&self) -> bool {
        self.owner.flags & STATIC != 0
    }

    pub fn within(&mut self, place: Place, walk: impl FnOnce(&mut Self)) {
        let outer = mem::replace(&mut self.place, place);
        walk(self);
        self.place = outer;
    }

    pub fn in_other_function(&mut self, walk: impl FnOnce(&mut Self)) {
        self.within(Place { own_this: false, own_return: false, ..self.place }, walk);
    }

    pub fn refuse(&mut self, reason: &'static str, span: Span) {
        self.refusal.get_or_insert(NotLowered { reason, span });
    }

    pub fn is_receiver(&self, expr: &Expr) -> bool {
        match bare(expr) {
            Expr::This(_) => self.place.own_this,
            Expr::Ident(name) => self.aliases.contains(&name.to_id()),
            _ => false,
        }
    }

    /// The instance, for an expression that `is_receiver`.
    pub fn instance(&mut self, receiver: &Expr) -> Expr {
        let inner = bare(receiver);
        // A static method runs on its view, and a private one is reached only through code that has found the instance.
        let is_given = self.is_static() || self.owner.flags & (PRIVATE | METHOD | BOUND | WEAK) == PRIVATE | METHOD;
        if is_given || inner.is_ident() {
            return inner.clone();
        }
        if self.place.in_parameters {
            let test = self.context.links.is_instance();
            return self.context.links.instance_if(test);
        }
        self.uses_instance = true;
        Ident { span: inner.span(), ..self.instance.clone() }.into()
    }

    pub fn view(&mut self, receiver: &Expr) -> Expr {
        let instance = self.instance(receiver);
        self.found.uses_view |= !self.is_static();
        if self.is_static() { instance } else { self.context.links.call("view", [instance]) }
    }

    /// For `this.name`, or the same through an alias: the name. A `__super` that is not the method's own has none.
    pub fn receiver_member(&self, expr: &Expr) -> Option<String> {
        let member = bare(expr).as_member().filter(|member| self.is_receiver(&member.obj))?;
        let has_super = self.owner.flags & OVERRIDE != 0 || self.owner.name == "__construct";
        linkable_name(member).filter(|name| has_super || *name != "__super").map(String::from)
    }

    pub fn is_super_member(&self, expr: &Expr) -> bool {
        self.receiver_member(expr).is_some_and(|name| name == "__super")
    }

    pub fn super_function(&mut self, span: Span) -> Expr {
        let kind = if self.owner.is_setter { Request::SuperSetter } else { Request::Super };
        Ident { span, ..self.context.links.ask(kind, self.owner.id) }.into()
    }
}
