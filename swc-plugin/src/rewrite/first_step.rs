//! Finds the methods that start by using a member of `this`. Without a receiver they throw before anything else has
//! happened, so their compiled form need not test for one, which is a sixth of the cost of a short call.

use swc_core::ecma::ast::*;

use crate::syntax::bare;

/// The first thing of consequence that some code does.
#[derive(PartialEq)]
enum Step {
    This,
    Other,
}

fn is_member_of_this(member: &MemberExpr) -> bool {
    !member.prop.is_computed() && bare(&member.obj).is_this()
}

fn member_step(member: &MemberExpr) -> Option<Step> {
    if is_member_of_this(member) { Some(Step::This) } else { expression_step(&member.obj) }
}

fn assignment_step(assignment: &AssignExpr) -> Option<Step> {
    let member = assignment.left.as_simple()?.as_member()?;
    // A plain write fails only once its value is known.
    if assignment.op == AssignOp::Assign && is_member_of_this(member) {
        return expression_step(&assignment.right).or(Some(Step::This));
    }
    member_step(member)
}

fn call_step(call: &CallExpr) -> Option<Step> {
    let argument_step = |argument: &ExprOrSpread| {
        if argument.spread.is_some() { Some(Step::Other) } else { expression_step(&argument.expr) }
    };
    expression_step(call.callee.as_expr()?).or_else(|| call.args.iter().find_map(argument_step))
}

fn expression_step(expr: &Expr) -> Option<Step> {
    let of_operands = match bare(expr) {
        Expr::Ident(_) | Expr::This(_) | Expr::Lit(Lit::Str(_) | Lit::Num(_) | Lit::Bool(_) | Lit::Null(_)) => {
            return None;
        }
        Expr::Member(member) => member_step(member),
        Expr::Call(call) => call_step(call),
        Expr::Bin(binary) if binary.op.may_short_circuit() => expression_step(&binary.left),
        Expr::Bin(binary) => expression_step(&binary.left).or_else(|| expression_step(&binary.right)),
        Expr::Assign(assignment) => assignment_step(assignment),
        Expr::Unary(UnaryExpr { arg, .. }) | Expr::Update(UpdateExpr { arg, .. }) => expression_step(arg),
        Expr::Cond(conditional) => expression_step(&conditional.test),
        _ => None,
    };
    of_operands.or(Some(Step::Other))
}

fn declarator_step(declarator: &VarDeclarator) -> Option<Step> {
    let step = declarator.init.as_deref().and_then(expression_step);
    if declarator.name.is_ident() { step } else { step.or(Some(Step::Other)) }
}

fn statement_step(stmt: &Stmt) -> Option<Step> {
    match stmt {
        Stmt::Decl(Decl::Fn(_)) => None,
        Stmt::Decl(Decl::Var(declaration)) => declaration.decls.iter().find_map(declarator_step),
        Stmt::Expr(statement) => expression_step(&statement.expr),
        Stmt::Return(statement) => statement.arg.as_deref().and_then(expression_step).or(Some(Step::Other)),
        Stmt::If(statement) => expression_step(&statement.test).or(Some(Step::Other)),
        _ => Some(Step::Other),
    }
}

pub fn starts_on_this(body: &[Stmt]) -> bool {
    body.iter().find_map(statement_step) == Some(Step::This)
}
