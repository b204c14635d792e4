//! Rewrites one method so that it runs on the instance.

use std::collections::HashSet;
use std::mem;

use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Span, Spanned};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith, noop_visit_mut_type};

use crate::build;
use crate::compat::{FunctionParts, function_parts};
use crate::diagnostics::NotLowered;
use crate::first_step::starts_on_this;
use crate::flags::{OVERRIDE, STATIC};
use crate::links::{Links, Request};
use crate::survey::Bindings;
use crate::syntax::*;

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
enum Use {
    Kept,
    Dropped,
    Written,
}

#[derive(Clone, Copy)]
struct Place {
    /// Whether `this` is the method's.
    own_this: bool,
    /// Whether `return` leaves the method.
    own_return: bool,
    /// Parameters are evaluated before the body declares `_this`.
    in_parameters: bool,
}

/// What `result` and `leave` need to know of a call on the instance.
struct Called {
    instance: Expr,
    callee: Expr,
}

#[derive(Default)]
pub struct Findings {
    /// The function may return its view.
    pub returns_object: bool,
    /// It hands its view to other code.
    pub this_escapes: bool,
    /// It has a `__super` that depends on which method is running, such as a private helper's.
    pub reads_super_on_view: bool,
}

const ODD_SUPER: &str = "it uses native super in a static method, or other than to read or call a name";

struct MethodRewriter<'a, 'b, 'names> {
    context: &'a mut DefinitionContext<'b, 'names>,
    owner: &'a Owner<'a>,
    instance: Ident,
    aliases: HashSet<Id>,
    converts_returns: bool,
    place: Place,
    /// The use of the next expression to be visited.
    next_use: Use,
    uses_this: bool,
    found: Findings,
    refusal: Option<NotLowered>,
}

impl MethodRewriter<'_, '_, '_> {
    fn is_static(&self) -> bool {
        self.owner.flags & STATIC != 0
    }

    fn within(&mut self, place: Place, walk: impl FnOnce(&mut Self)) {
        let outer = mem::replace(&mut self.place, place);
        walk(self);
        self.place = outer;
    }

    fn in_other_function(&mut self, walk: impl FnOnce(&mut Self)) {
        self.within(Place { own_this: false, own_return: false, ..self.place }, walk);
    }

    fn child(&mut self, expr: &mut Expr, usage: Use) {
        self.next_use = usage;
        expr.visit_mut_with(self);
    }

    fn refuse(&mut self, reason: &'static str, span: Span) {
        self.refusal.get_or_insert(NotLowered { reason, span });
    }

    fn is_receiver(&self, expr: &Expr) -> bool {
        match bare(expr) {
            Expr::This(_) => self.place.own_this,
            Expr::Ident(name) => self.aliases.contains(&name.to_id()),
            _ => false,
        }
    }

    /// The instance, for an expression that `is_receiver`. In a static method it stays what it is.
    fn instance(&mut self, receiver: &Expr) -> Expr {
        let inner = bare(receiver);
        if self.is_static() || inner.is_ident() {
            return inner.clone();
        }
        if self.place.in_parameters {
            return self.context.links.call("enter", [build::this()]);
        }
        self.uses_this = true;
        Ident { span: inner.span(), ..self.instance.clone() }.into()
    }

    fn view(&mut self, receiver: &Expr) -> Expr {
        let instance = self.instance(receiver);
        if self.is_static() { instance } else { self.context.links.call("view", [instance]) }
    }

    /// For `this.name`, or the same through an alias: the name. A `__super` that is not the method's own has none.
    fn receiver_member(&self, expr: &Expr) -> Option<String> {
        let member = bare(expr).as_member().filter(|member| self.is_receiver(&member.obj))?;
        let has_super = self.owner.flags & OVERRIDE != 0 || self.owner.name == "__construct";
        property_name(member).filter(|name| has_super || *name != "__super").map(String::from)
    }

    fn is_super_member(&self, expr: &Expr) -> bool {
        self.receiver_member(expr).is_some_and(|name| name == "__super")
    }

    fn super_function(&mut self, span: Span) -> Expr {
        let kind = if self.owner.is_setter { Request::SuperSetter } else { Request::Super };
        Ident { span, ..self.context.links.ask(kind, self.owner.id) }.into()
    }

    fn parent_member(&mut self, native: &SuperPropExpr, usage: Use) -> Expr {
        let name = match &native.prop {
            SuperProp::Ident(name) => Some(&*name.sym),
            other => other.as_computed().and_then(|key| string_of(&key.expr)),
        };
        if name.is_none() || usage == Use::Written || self.is_static() {
            self.refuse(ODD_SUPER, native.span);
        }
        let reader = self.context.links.ask(Request::Parent, name.unwrap_or_default());
        build::call(reader, [self.instance(&build::this())])
    }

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

    fn call_on_instance(&mut self, call: &mut CallExpr) -> Option<Called> {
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
        let called = Called { instance: self.instance(&member.obj), callee: self.context.links.call_key(&name) };
        *member.obj = called.instance.clone();
        member.prop = build::computed(called.callee.clone(), member.prop.span());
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

    /// Calls that need the receiver beside the function, in a form that is not rewritten, go through the view.
    fn callee_through_view(&mut self, callee: &mut Expr) {
        let is_member = self.receiver_member(callee).is_some();
        match bare_mut(callee) {
            Expr::SuperProp(native) if self.place.own_this => self.refuse(ODD_SUPER, native.span),
            Expr::Member(member) if is_member => self.member_through_view(member),
            other => self.child(other, Use::Kept),
        }
    }

    fn deletion(&mut self, target: &mut Expr) {
        match bare_mut(target) {
            Expr::Member(member) if self.is_receiver(&member.obj) && !self.is_static() => match property_name(member) {
                None => self.refuse("it deletes a computed member of this", member.span),
                Some(name) if self.context.private_fields.contains(name) => member.visit_mut_with(self),
                Some(_) => self.member_through_view(member),
            },
            other => self.child(other, Use::Written),
        }
    }

    fn member_through_view(&mut self, member: &mut MemberExpr) {
        self.found.reads_super_on_view |= property_name(member) == Some("__super");
        if self.is_receiver(&member.obj) {
            *member.obj = self.view(&member.obj);
        } else {
            self.child(&mut member.obj, Use::Kept);
        }
        member.prop.visit_mut_with(self);
    }

    fn returned(&mut self, expr: &mut Expr) {
        let inner = bare_mut(expr);
        let span = inner.span();
        let (helper, args) = match inner {
            Expr::Cond(conditional) => {
                self.child(&mut conditional.test, Use::Dropped);
                self.returned(&mut conditional.cons);
                return self.returned(&mut conditional.alt);
            }
            _ if is_fresh(inner) => return self.child(inner, Use::Kept),
            Expr::This(_) => ("self", vec![inner.take()]),
            // An alias is still undefined if its declaration has not run.
            _ if self.is_receiver(inner) => ("self", vec![build::and(inner.take(), build::this())]),
            _ => match inner.as_mut_call().and_then(|call| self.call_on_instance(call)) {
                Some(called) => ("leave", vec![inner.take(), build::this(), called.callee]),
                None => {
                    self.child(inner, Use::Kept);
                    ("leave", vec![inner.take(), build::this()])
                }
            },
        };
        *expr = self.context.links.call(helper, args);
        expr.set_span(span);
    }

    fn call(&mut self, expr: &mut Expr, usage: Use) {
        let Expr::Call(call) = expr else { return };
        if let Some(Called { instance, callee }) = self.call_on_instance(call) {
            if usage != Use::Dropped && !self.is_static() {
                *expr = self.context.links.call("result", [expr.take(), instance, callee]);
            }
        } else if self.follow_into(call).is_none() {
            if callee_of(call).is_some_and(|callee| callee.is_ident_ref_to("eval")) {
                self.refuse("it calls eval", call.span);
            }
            call.visit_mut_children_with(self);
        }
    }
}

impl VisitMut for MethodRewriter<'_, '_, '_> {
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
            Expr::Call(_) => self.call(expr, usage),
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
        let name = property_name(member)
            .filter(|name| *name != "__super" && self.is_receiver(&member.obj) && !self.is_static());
        let Some(name) = name.map(String::from) else { return self.member_through_view(member) };
        *member.obj = self.instance(&member.obj);
        if !self.context.public_fields.contains(&name) {
            let span = member.prop.span();
            member.prop = build::computed(Ident { span, ..self.context.links.ask(Request::Key, &name) }, span);
        }
    }

    fn visit_mut_opt_chain_expr(&mut self, chain: &mut OptChainExpr) {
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

pub fn rewrite_function(
    context: &mut DefinitionContext,
    owner: &Owner,
    function: FunctionParts,
) -> Result<Findings, NotLowered> {
    let FunctionParts { params, stmts, is_async, is_generator } = function;
    let mut rewriter = MethodRewriter {
        instance: context.links.new_instance_variable(),
        context,
        owner,
        aliases: HashSet::new(),
        converts_returns: owner.flags & STATIC == 0 && !is_async && !is_generator,
        place: Place { own_this: true, own_return: true, in_parameters: false },
        next_use: Use::Kept,
        uses_this: false,
        found: Findings::default(),
        refusal: None,
    };
    let has_receiver = starts_on_this(stmts);
    // A first walk, over a copy, finds the aliases, since a closure may use one above its declaration.
    stmts.clone().visit_mut_with(&mut rewriter);
    (rewriter.refusal, rewriter.found) = (None, Findings::default());
    rewriter.within(Place { in_parameters: true, ..rewriter.place }, |this| {
        params.into_iter().for_each(|param| param.visit_mut_with(this))
    });
    stmts.visit_mut_with(&mut rewriter);

    if rewriter.uses_this {
        let links = &mut rewriter.context.links;
        let test = if has_receiver { links.is_branded() } else { links.is_instance() };
        let instance = build::conditional(test, build::this(), links.call("enter", [build::this()]));
        stmts.insert(
            stmts.iter().take_while(|stmt| is_directive(stmt)).count(),
            build::var(rewriter.instance, instance),
        );
    }
    rewriter.refusal.map_or(Ok(rewriter.found), Err)
}
