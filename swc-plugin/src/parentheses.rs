//! Puts parentheses where a changed tree needs them to be printed. SWC's fixer normally does that, but it does not run
//! when `classwright/bundlers` turns SWC's own passes off. Where it does run, it drops those that are spare.

use swc_core::common::DUMMY_SP;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

pub struct Parenthesise;

/// How tightly an expression holds together, loosest first.
#[derive(PartialEq, PartialOrd)]
enum Grip {
    Sequence,
    Assignment,
    Binary(u8),
    Unary,
    Operand,
}

fn grip_of(expr: &Expr) -> Grip {
    match expr {
        Expr::Seq(_) => Grip::Sequence,
        Expr::Assign(_) | Expr::Cond(_) | Expr::Arrow(_) | Expr::Yield(_) => Grip::Assignment,
        Expr::Bin(binary) => Grip::Binary(binary.op.precedence()),
        Expr::TsAs(_) | Expr::TsSatisfies(_) | Expr::TsConstAssertion(_) => Grip::Binary(BinaryOp::Lt.precedence()),
        Expr::Unary(_) | Expr::Update(_) | Expr::Await(_) | Expr::TsTypeAssertion(_) => Grip::Unary,
        _ => Grip::Operand,
    }
}

fn wrap(expr: &mut Expr) {
    *expr = ParenExpr { span: DUMMY_SP, expr: Box::new(expr.take()) }.into();
}

fn hold(expr: &mut Expr, needed: Grip) {
    if grip_of(expr) < needed {
        wrap(expr);
    }
}

/// The operand that an expression's text starts with.
fn first_operand(expr: &Expr) -> &Expr {
    match expr {
        Expr::Member(MemberExpr { obj: first, .. })
        | Expr::Call(CallExpr { callee: Callee::Expr(first), .. })
        | Expr::Bin(BinExpr { left: first, .. })
        | Expr::Cond(CondExpr { test: first, .. }) => first_operand(first),
        _ => expr,
    }
}

/// In `new f().g`, the arguments of `f` would be taken for those of `new`.
fn holds_call(callee: &Expr) -> bool {
    match callee {
        Expr::Member(member) => holds_call(&member.obj),
        _ => callee.is_call(),
    }
}

impl VisitMut for Parenthesise {
    fn visit_mut_paren_expr(&mut self, paren: &mut ParenExpr) {
        paren.expr.visit_mut_children_with(self);
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        expr.visit_mut_children_with(self);
        hold(expr, Grip::Assignment);
    }

    fn visit_mut_bin_expr(&mut self, binary: &mut BinExpr) {
        binary.visit_mut_children_with(self);
        let level = binary.op.precedence();
        hold(&mut binary.left, Grip::Binary(level));
        hold(&mut binary.right, Grip::Binary(level + u8::from(binary.op != BinaryOp::Exp)));
    }

    fn visit_mut_cond_expr(&mut self, choice: &mut CondExpr) {
        choice.visit_mut_children_with(self);
        hold(&mut choice.test, Grip::Binary(0));
    }

    fn visit_mut_unary_expr(&mut self, unary: &mut UnaryExpr) {
        unary.visit_mut_children_with(self);
        hold(&mut unary.arg, Grip::Unary);
    }

    fn visit_mut_member_expr(&mut self, member: &mut MemberExpr) {
        member.visit_mut_children_with(self);
        hold(&mut member.obj, Grip::Operand);
    }

    fn visit_mut_callee(&mut self, callee: &mut Callee) {
        callee.visit_mut_children_with(self);
        if let Callee::Expr(callee) = callee {
            hold(callee, Grip::Operand);
        }
    }

    fn visit_mut_new_expr(&mut self, new: &mut NewExpr) {
        new.visit_mut_children_with(self);
        hold(&mut new.callee, Grip::Operand);
        if holds_call(&new.callee) {
            wrap(&mut new.callee);
        }
    }

    fn visit_mut_class(&mut self, class: &mut Class) {
        class.visit_mut_children_with(self);
        if let Some(parent) = &mut class.super_class {
            hold(parent, Grip::Operand);
        }
    }

    fn visit_mut_expr_stmt(&mut self, statement: &mut ExprStmt) {
        statement.visit_mut_children_with(self);
        if matches!(first_operand(&statement.expr), Expr::Object(_) | Expr::Fn(_) | Expr::Class(_)) {
            wrap(&mut statement.expr);
        }
    }

    fn visit_mut_export_default_expr(&mut self, export: &mut ExportDefaultExpr) {
        export.visit_mut_children_with(self);
        if matches!(first_operand(&export.expr), Expr::Fn(_) | Expr::Class(_)) {
            wrap(&mut export.expr);
        }
    }

    fn visit_mut_arrow_expr(&mut self, arrow: &mut ArrowExpr) {
        arrow.visit_mut_children_with(self);
        if let Some(body) = arrow.body.as_mut_expr().filter(|body| first_operand(body).is_object()) {
            wrap(body);
        }
    }
}
