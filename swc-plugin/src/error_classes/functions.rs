//! Arrow functions, whose nodes differ between the two generations of SWC's tree.

use swc_core::ecma::ast::*;

#[cfg(feature = "swc_1_16")]
use swc_core::ecma::ast::ArrowFunctionBody::{self as ArrowBody, FunctionBody as Block};
#[cfg(feature = "swc_1_15")]
use swc_core::ecma::ast::BlockStmtOrExpr::{self as ArrowBody, BlockStmt as Block};

pub fn arrow(parameter: Ident, value: Expr) -> Expr {
    let body = Box::new(ArrowBody::Expr(Box::new(value)));
    ArrowExpr { params: vec![parameter.into()], body, ..Default::default() }.into()
}

pub fn arrow_statements(arrow: &mut ArrowExpr) -> Option<&mut Vec<Stmt>> {
    if let Block(block) = &mut *arrow.body { Some(&mut block.stmts) } else { None }
}

/// What a function gives back in the end.
pub fn result_of(stmts: &[Stmt]) -> Option<&Expr> {
    stmts.iter().rev().find_map(Stmt::as_return_stmt)?.arg.as_deref()
}

pub fn result_of_arrow(arrow: &ArrowExpr) -> Option<&Expr> {
    if let Block(block) = &*arrow.body { result_of(&block.stmts) } else { arrow.body.as_expr().map(|value| &**value) }
}
