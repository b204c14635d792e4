//! Adds the calls around `super()`, and points at `new.target` what a constructor pins to its own class.

use std::mem;

use swc_core::atoms::Atom;
use swc_core::common::DUMMY_SP;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitMut, VisitMutWith, VisitWith};

use super::choices::{assigned_member, method_of, prototype_owner, variable_name};
use super::helpers::{parenthesised, sequence};
use crate::build;
use crate::syntax::{bare, bare_mut, property_name};

pub struct Hooks<'a> {
    /// Whether the class has `before` and `end` too, and may turn out not to be an error.
    pub is_foreign: bool,
    /// The variable that holds the class.
    pub own_name: Option<&'a Atom>,
    pub repair: &'a Ident,
    /// The calls for bare fields that no later field has taken.
    pub field_calls: Vec<Expr>,
}

fn is_super_call(expr: &Expr) -> bool {
    expr.as_call().is_some_and(|call| call.callee.is_super_())
}

fn is_super_statement(stmt: &Stmt) -> bool {
    stmt.as_expr().is_some_and(|stmt| is_super_call(&stmt.expr))
}

fn runs_no_code(argument: &ExprOrSpread) -> bool {
    matches!(*argument.expr, Expr::Ident(_) | Expr::Lit(Lit::Str(_) | Lit::Num(_)))
}

fn new_target() -> Expr {
    MetaPropExpr { span: DUMMY_SP, kind: MetaPropKind::NewTarget }.into()
}

fn arguments() -> Expr {
    Ident::new_no_ctxt("arguments".into(), DUMMY_SP).into()
}

impl Hooks<'_> {
    fn repair(&mut self, stmts: &mut Vec<Stmt>) {
        let reaches_end = stmts.iter().any(is_super_statement);
        stmts.visit_mut_with(self);
        let ends_in_return = stmts.last().is_some_and(Stmt::is_return_stmt);
        if self.is_foreign && (reaches_end || !ends_in_return) {
            let end = build::statement(self.call("end", [build::this(), new_target()]));
            stmts.insert(stmts.len() - usize::from(ends_in_return), end);
        }
    }

    fn call(&self, name: &str, args: impl IntoIterator<Item = Expr>) -> Expr {
        build::call(build::member(self.repair.clone(), name), args)
    }

    /// `super(f(x))` becomes `before([f(x)]); super(next())`, so that none of the user's code runs between the two.
    fn before(&self, super_call: &mut Expr) -> Option<Expr> {
        let args = &mut super_call.as_mut_call().filter(|_| self.is_foreign)?.args;
        if args.iter().all(runs_no_code) {
            return Some(self.call("before", []));
        }
        let values = args.iter_mut().map(|argument| {
            let next = ExprOrSpread { spread: argument.spread, expr: Box::new(self.call("next", [])) };
            match mem::replace(argument, next) {
                ExprOrSpread { spread: None, expr } => *expr,
                spread => ArrayLit { span: DUMMY_SP, elems: vec![Some(spread)] }.into(),
            }
        });
        Some(self.call("before", [build::array(values)]))
    }

    /// The last of these gives `this`, as `super()` does.
    fn after(&self) -> impl Iterator<Item = Expr> {
        let args = [build::this(), new_target()].into_iter().chain(self.is_foreign.then(arguments));
        self.field_calls.iter().cloned().chain([self.call("after", args)])
    }

    /// `setPrototypeOf(this, Own.prototype)` and `captureStackTrace(this, Own)` are written with no thought of children.
    fn unpin(&self, callee: &Expr, args: &mut Vec<ExprOrSpread>) {
        if !args.first().is_some_and(|first| bare(&first.expr).is_this()) {
            return;
        }
        let captures = method_of(callee, "Error") == Some("captureStackTrace");
        match args.get_mut(1).map(|second| &mut *second.expr) {
            Some(second) if method_of(callee, "Object") == Some("setPrototypeOf") => self.unpin_prototype(second),
            Some(second) if captures && self.is_own(variable_name(second)) => *second = self.target_or(second.take()),
            None if captures && !self.is_foreign => args.push(new_target().into()),
            _ => {}
        }
    }

    fn unpin_prototype(&self, value: &mut Expr) {
        if self.is_own(prototype_owner(value))
            && let Expr::Member(prototype) = bare_mut(value)
        {
            *prototype.obj = parenthesised(self.target_or(*prototype.obj.take()));
        }
    }

    fn is_own(&self, name: Option<&Atom>) -> bool {
        name.is_some() && name == self.own_name
    }

    /// Compiled for ES5, `new.target` is undefined where a constructor is called on an unrelated object.
    fn target_or(&self, own: Expr) -> Expr {
        let is_error = build::member(self.repair.clone(), "isError").into();
        let target = if self.is_foreign { build::and(is_error, new_target()) } else { new_target() };
        BinExpr { span: DUMMY_SP, op: BinaryOp::LogicalOr, left: Box::new(target), right: Box::new(own) }.into()
    }
}

impl VisitMut for Hooks<'_> {
    fn visit_mut_class(&mut self, _: &mut Class) {}

    fn visit_mut_function(&mut self, _: &mut Function) {}

    fn visit_mut_getter_prop(&mut self, _: &mut GetterProp) {}

    fn visit_mut_setter_prop(&mut self, _: &mut SetterProp) {}

    /// A statement stays a statement, which is where TypeScript looks for `super()`.
    fn visit_mut_stmts(&mut self, stmts: &mut Vec<Stmt>) {
        for mut stmt in stmts.take() {
            if let Some(super_call) = stmt.as_mut_expr().map(|stmt| &mut *stmt.expr).filter(|expr| is_super_call(expr))
            {
                stmts.extend(self.before(super_call).map(build::statement));
                stmts.push(stmt);
                stmts.extend(self.after().map(build::statement));
            } else {
                stmt.visit_mut_with(self);
                stmts.push(stmt);
            }
        }
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        expr.visit_mut_children_with(self);
        if is_super_call(expr) {
            *expr = sequence(self.before(expr).into_iter().chain([expr.take()]).chain(self.after()));
        }
    }

    fn visit_mut_call_expr(&mut self, call: &mut CallExpr) {
        call.visit_mut_children_with(self);
        if let Callee::Expr(callee) = &call.callee {
            self.unpin(callee, &mut call.args);
        }
    }

    fn visit_mut_opt_call(&mut self, call: &mut OptCall) {
        call.visit_mut_children_with(self);
        self.unpin(&call.callee, &mut call.args);
    }

    fn visit_mut_assign_expr(&mut self, assignment: &mut AssignExpr) {
        assignment.visit_mut_children_with(self);
        let is_pin = |target: &MemberExpr| bare(&target.obj).is_this() && property_name(target) == Some("__proto__");
        if assigned_member(assignment).is_some_and(is_pin) {
            self.unpin_prototype(&mut assignment.right);
        }
    }
}

pub fn has_constructor(class: &Class) -> bool {
    class.body.iter().any(ClassMember::is_constructor)
}

/// Whether the class's constructor may give another object in the place of the error.
pub fn may_return_object(class: &Class) -> bool {
    struct ReturnsValue(bool);
    impl Visit for ReturnsValue {
        fn visit_return_stmt(&mut self, statement: &ReturnStmt) {
            self.0 |= statement.arg.is_some();
        }
    }
    let mut search = ReturnsValue(false);
    class.body.iter().filter_map(ClassMember::as_constructor).for_each(|member| member.body.visit_with(&mut search));
    search.0
}

/// `constructor() { super(...arguments); }`
fn forwarding_constructor() -> Constructor {
    let forward = CallExpr {
        callee: Callee::Super(Super { span: DUMMY_SP }),
        args: vec![ExprOrSpread { spread: Some(DUMMY_SP), expr: Box::new(arguments()) }],
        ..Default::default()
    };
    let mut constructor = Constructor { key: build::key("constructor", DUMMY_SP), ..Default::default() };
    constructor.body.get_or_insert_default().stmts.push(build::statement(forward.into()));
    constructor
}

pub fn repair_constructor(class: &mut Class, mut hooks: Hooks) {
    if !has_constructor(class) {
        class.body.insert(0, forwarding_constructor().into());
    }
    for body in class.body.iter_mut().filter_map(|member| member.as_mut_constructor()?.body.as_mut()) {
        hooks.repair(&mut body.stmts);
    }
}
