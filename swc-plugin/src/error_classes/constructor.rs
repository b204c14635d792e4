//! Adds the calls that follow `super()`.

use swc_core::common::DUMMY_SP;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

use super::helpers::sequence;
use crate::build;

fn is_super_call(expr: &Expr) -> bool {
    expr.as_call().is_some_and(|call| call.callee.is_super_())
}

struct FollowSuper<'a> {
    calls: &'a [Expr],
}

impl VisitMut for FollowSuper<'_> {
    fn visit_mut_class(&mut self, _: &mut Class) {}

    fn visit_mut_function(&mut self, _: &mut Function) {}

    /// A statement stays a statement, which is where TypeScript looks for `super()`.
    fn visit_mut_stmts(&mut self, stmts: &mut Vec<Stmt>) {
        for mut stmt in stmts.take() {
            let is_super = stmt.as_expr().is_some_and(|stmt| is_super_call(&stmt.expr));
            if !is_super {
                stmt.visit_mut_with(self);
            }
            stmts.push(stmt);
            if is_super {
                stmts.extend(self.calls.iter().cloned().map(build::statement));
            }
        }
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        expr.visit_mut_children_with(self);
        if is_super_call(expr) {
            *expr = sequence([expr.take()].into_iter().chain(self.calls.iter().cloned()));
        }
    }
}

/// `constructor() { super(...arguments); }`
fn forwarding_constructor() -> Constructor {
    let arguments = Ident::new_no_ctxt("arguments".into(), DUMMY_SP);
    let forward = CallExpr {
        callee: Callee::Super(Super { span: DUMMY_SP }),
        args: vec![ExprOrSpread { spread: Some(DUMMY_SP), expr: arguments.into() }],
        ..Default::default()
    };
    let mut constructor = Constructor { key: build::key("constructor", DUMMY_SP), ..Default::default() };
    constructor.body.get_or_insert_default().stmts.push(build::statement(forward.into()));
    constructor
}

/// The last of the calls must give `this`, as `super()` does.
pub fn after_super(class: &mut Class, calls: &[Expr]) {
    if !class.body.iter().any(ClassMember::is_constructor) {
        class.body.insert(0, forwarding_constructor().into());
    }
    for constructor in class.body.iter_mut().filter_map(ClassMember::as_mut_constructor) {
        constructor.body.visit_mut_with(&mut FollowSuper { calls });
    }
}
