//! Takes each kind of node to its rule, and keeps track of whose `this` it stands under.

use std::mem;

use swc_core::common::Spanned;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith, noop_visit_mut_type};

use super::method::{Method, Place, Use};
use crate::syntax::*;

impl Method<'_, '_, '_> {
    pub fn child(&mut self, expr: &mut Expr, usage: Use) {
        self.next_use = usage;
        expr.visit_mut_with(self);
    }
}

impl VisitMut for Method<'_, '_, '_> {
    noop_visit_mut_type!();

    fn visit_mut_expr(&mut self, outer: &mut Expr) {
        let usage = mem::replace(&mut self.next_use, Use::Kept);
        let expr = bare_mut(outer);
        match expr {
            _ if self.is_receiver(expr) => {
                self.found.this_escapes = true;
                *expr = self.view(expr);
            }
            _ if usage != Use::Written && self.is_super_member(expr) => *expr = self.super_function(expr.span()),
            Expr::SuperProp(native) if self.place.own_this => *expr = self.parent_member(native, usage),
            Expr::Call(_) => self.plain_call(expr, usage),
            Expr::Unary(unary) if unary.op == UnaryOp::Delete => self.deletion(&mut unary.arg),
            Expr::Unary(unary) => self.child(&mut unary.arg, Use::Dropped),
            Expr::Update(update) => self.child(&mut update.arg, Use::Written),
            Expr::Tpl(template) => template.exprs.iter_mut().for_each(|part| self.child(part, Use::Dropped)),
            Expr::TaggedTpl(tagged) => {
                tagged.tpl.visit_mut_with(self);
                self.callee_through_view(&mut tagged.tag);
            }
            Expr::Bin(binary) => {
                use BinaryOp::*;
                let compares = matches!(binary.op, EqEq | NotEq | EqEqEq | NotEqEq | In | InstanceOf);
                let usage = if compares || binary.op.may_short_circuit() { Use::Kept } else { Use::Dropped };
                self.child(&mut binary.left, usage);
                self.child(&mut binary.right, usage);
            }
            Expr::Assign(assignment) => {
                assignment.left.visit_mut_with(self);
                let keeps = assignment.op == AssignOp::Assign || assignment.op.may_short_circuit();
                self.child(&mut assignment.right, if keeps { Use::Kept } else { Use::Dropped });
            }
            Expr::Cond(conditional) => {
                self.next_use = Use::Dropped;
                conditional.visit_mut_children_with(self);
            }
            Expr::Arrow(arrow) => {
                self.within(Place { own_return: false, ..self.place }, |this| arrow.visit_mut_children_with(this))
            }
            _ => expr.visit_mut_children_with(self),
        }
    }

    fn visit_mut_member_expr(&mut self, member: &mut MemberExpr) {
        self.member_access(member);
    }

    fn visit_mut_opt_chain_expr(&mut self, chain: &mut OptChainExpr) {
        self.optional_chain(chain);
    }

    fn visit_mut_simple_assign_target(&mut self, target: &mut SimpleAssignTarget) {
        match target {
            SimpleAssignTarget::SuperProp(native) if self.place.own_this => {
                drop(self.parent_member(native, Use::Written))
            }
            SimpleAssignTarget::Ident(_) | SimpleAssignTarget::Member(_) => target.visit_mut_children_with(self),
            _ => {
                self.next_use = Use::Written;
                target.visit_mut_children_with(self);
                self.next_use = Use::Kept;
            }
        }
    }

    fn visit_mut_pat(&mut self, pattern: &mut Pat) {
        match pattern {
            Pat::Expr(target) => self.child(target, Use::Written),
            _ => pattern.visit_mut_children_with(self),
        }
    }

    fn visit_mut_object_pat_prop(&mut self, prop: &mut ObjectPatProp) {
        let key = match &*prop {
            ObjectPatProp::KeyValue(pair) => key_text(&pair.key),
            other => other.as_assign().map(|shorthand| &*shorthand.key.sym),
        };
        self.found.reads_super_on_view |= key == Some("__super");
        prop.visit_mut_children_with(self);
    }

    fn visit_mut_stmt(&mut self, stmt: &mut Stmt) {
        match stmt {
            // Each of these starts with the expression whose value it drops.
            Stmt::Expr(_) | Stmt::If(_) | Stmt::While(_) => self.next_use = Use::Dropped,
            Stmt::With(with) => self.refuse("it has a with statement", with.span),
            Stmt::Return(ReturnStmt { arg: Some(value), .. }) if self.place.own_return => {
                self.found.returns_object |= !is_fresh(value);
                if self.converts_returns {
                    return self.returned(value);
                }
            }
            _ => {}
        }
        stmt.visit_mut_children_with(self);
    }

    fn visit_mut_var_declarator(&mut self, declarator: &mut VarDeclarator) {
        match (&declarator.name, &mut declarator.init) {
            (Pat::Ident(name), Some(init))
                if bare(init).is_this() && self.place.own_this && self.context.bindings.can_be_alias(name) =>
            {
                self.aliases.insert(name.to_id());
                **init = self.instance(init);
            }
            _ => declarator.visit_mut_children_with(self),
        }
    }

    fn visit_mut_prop(&mut self, prop: &mut Prop) {
        if let Some(name) = prop.as_shorthand().filter(|name| self.aliases.contains(&name.to_id())) {
            *prop = KeyValueProp { key: IdentName::from(name.clone()).into(), value: name.clone().into() }.into();
        }
        self.found.reads_super_on_view |= key_name(prop) == Some("__super");
        // The key is evaluated outside an accessor, so it is set aside while the rest is walked.
        let Some(mut key) = key_of_mut(prop).map(Take::take) else { return };
        key.visit_mut_with(self);
        match prop {
            Prop::KeyValue(pair) => self.child(&mut pair.value, Use::Kept),
            _ => self.in_other_function(|this| prop.visit_mut_children_with(this)),
        }
        if let Some(slot) = key_of_mut(prop) {
            *slot = key;
        }
    }

    fn visit_mut_function(&mut self, function: &mut Function) {
        self.in_other_function(|this| function.visit_mut_children_with(this));
    }

    fn visit_mut_class_member(&mut self, member: &mut ClassMember) {
        match member {
            ClassMember::Method(_) | ClassMember::PrivateMethod(_) => member.visit_mut_children_with(self),
            ClassMember::ClassProp(field) => {
                field.key.visit_mut_with(self);
                field.decorators.visit_mut_with(self);
                self.in_other_function(|this| field.value.visit_mut_with(this));
            }
            _ => self.in_other_function(|this| member.visit_mut_children_with(this)),
        }
    }

    fn visit_mut_jsx_object(&mut self, object: &mut JSXObject) {
        match object {
            JSXObject::Ident(name) if name.sym == "this" && self.place.own_this => {
                self.refuse("it has a JSX tag that starts with this", name.span)
            }
            _ => object.visit_mut_children_with(self),
        }
    }
}
