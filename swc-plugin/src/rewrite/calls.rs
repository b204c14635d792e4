//! Calls on `this`, on `__super` and on native `super`.

use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Spanned};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::VisitMutWith;

use super::accesses::ODD_SUPER;
use super::method::{Method, Place, Use};
use crate::build;
use crate::compat::{FunctionParts, function_parts};
use crate::links::Request;
use crate::syntax::{bare, bare_mut, callee_of, property_name};

/// What `result` and `leave` need to know of a call on the instance.
pub struct Called {
    instance: Expr,
    pub callee: Expr,
}

impl Method<'_, '_, '_> {
    /// Turns `f(...)` into `target.call(instance, ...)`.
    fn call_directly(&mut self, call: &mut CallExpr, target: Expr, instance: Expr) -> Called {
        call.args.visit_mut_with(self);
        call.args.insert(0, instance.clone().into());
        let span = call.callee.span();
        let callee =
            MemberExpr { span, obj: Box::new(target.clone()), prop: IdentName::new("call".into(), span).into() };
        call.callee = Callee::Expr(callee.into());
        Called { instance, callee: target }
    }

    pub fn call_on_instance(&mut self, call: &mut CallExpr) -> Option<Called> {
        let callee = callee_of(call)?;
        if let Some(native) = callee.as_super_prop().filter(|_| self.place.own_this) {
            let (target, instance) = (self.parent_member(native, Use::Kept), self.instance(&build::this()));
            return Some(self.call_directly(call, target, instance));
        }
        let name = self.receiver_member(callee);
        let member = callee.as_member()?;
        if name.as_deref() == Some("__super") {
            let (target, instance) = (self.super_function(member.span), self.instance(&member.obj));
            return Some(self.call_directly(call, target, instance));
        }

        let is_forwarded = self.is_super_member(&member.obj) && matches!(property_name(member), Some("call" | "apply"));
        let first =
            call.args.first().filter(|first| is_forwarded && first.spread.is_none() && self.is_receiver(&first.expr));
        if let Some(first) = first {
            let called =
                Called { callee: self.super_function(member.obj.span()), instance: self.instance(&first.expr) };
            *bare_mut(call.callee.as_mut_expr()?).as_mut_member()?.obj = called.callee.clone();
            self.replace_first_argument(call, called.instance.clone());
            return Some(called);
        }

        let name = name.filter(|_| !self.is_static())?;
        call.args.visit_mut_with(self);
        let member = bare_mut(call.callee.as_mut_expr()?).as_mut_member()?;
        let called = Called {
            instance: self.instance(&member.obj),
            callee: self.context.links.ask(Request::Call, &name).into(),
        };
        *member.obj = called.instance.clone();
        member.prop = build::computed(build::member(called.callee.clone(), "key"), member.prop.span());
        Some(called)
    }

    fn replace_first_argument(&mut self, call: &mut CallExpr, instance: Expr) {
        *call.args[0].expr = instance;
        call.args[1..].iter_mut().for_each(|argument| argument.visit_mut_with(self));
    }

    /// Follows `this` into `function () {}.bind(this)`, and the same with `call` or `apply`.
    fn follow_into(&mut self, call: &mut CallExpr) -> Option<()> {
        let first =
            call.args.first().filter(|first| first.spread.is_none() && bare(&first.expr).is_this())?.expr.clone();
        let member = bare_mut(call.callee.as_mut_expr()?).as_mut_member()?;
        if !self.place.own_this
            || self.place.in_parameters
            || !matches!(property_name(member), Some("bind" | "call" | "apply"))
        {
            return None;
        }
        let function = bare_mut(&mut member.obj).as_mut_fn_expr().filter(|function| function.ident.is_none())?;
        let FunctionParts { params, stmts, .. } = function_parts(&mut function.function)?;
        self.within(Place { own_return: false, ..self.place }, |this| {
            params.into_iter().for_each(|param| param.visit_mut_with(this));
            stmts.visit_mut_with(this);
        });
        let instance = self.instance(&first);
        self.replace_first_argument(call, instance);
        Some(())
    }

    pub fn plain_call(&mut self, expr: &mut Expr, usage: Use) {
        let Expr::Call(call) = expr else { return };
        if let Some(Called { instance, callee }) = self.call_on_instance(call) {
            if usage != Use::Dropped && !self.is_static() {
                self.found.keeps_result = true;
                *expr = self.context.links.call("result", [expr.take(), instance, callee]);
            }
        } else if self.follow_into(call).is_none() {
            if callee_of(call).is_some_and(|callee| callee.is_ident_ref_to("eval")) {
                self.refuse("it calls eval", call.span);
            }
            call.visit_mut_children_with(self);
        }
    }

    /// Calls that need the receiver beside the function, in a form that is not rewritten, go through the view.
    pub fn callee_through_view(&mut self, callee: &mut Expr) {
        let is_member = self.receiver_member(callee).is_some();
        match bare_mut(callee) {
            Expr::SuperProp(native) if self.place.own_this => self.refuse(ODD_SUPER, native.span),
            Expr::Member(member) if is_member => self.member_through_view(member),
            other => self.child(other, Use::Kept),
        }
    }

    pub fn optional_chain(&mut self, chain: &mut OptChainExpr) {
        if let OptChainBase::Member(member) = &mut *chain.base {
            return self.member_through_view(member);
        }
        let OptChainBase::Call(call) = &mut *chain.base else { return };
        call.args.visit_mut_with(self);
        let Some(member) = bare(&call.callee).as_member().filter(|_| self.is_super_member(&call.callee)) else {
            return self.callee_through_view(&mut call.callee);
        };
        let (view, target) = (self.view(&member.obj), self.super_function(member.span));
        let base = Box::new(OptChainBase::Member(build::member(target, "call")));
        *call.callee = OptChainExpr { span: DUMMY_SP, optional: true, base }.into();
        call.args.insert(0, view.into());
        chain.optional = false;
    }
}
