//! The places where the two generations of SWC's syntax tree differ.

use swc_core::ecma::ast::*;

#[cfg(feature = "swc_1_15")]
use swc_core::ecma::ast::BlockStmt as FunctionBody;

/// A function's parts, whichever node holds them.
pub struct FunctionParts<'a> {
    pub params: Vec<&'a mut Pat>,
    pub stmts: &'a mut Vec<Stmt>,
    pub is_async: bool,
    pub is_generator: bool,
}

pub fn function(params: Vec<Ident>, stmts: Vec<Stmt>) -> Expr {
    let function = Function {
        params: params.into_iter().map(|name| Pat::from(name).into()).collect(),
        body: Some(FunctionBody { stmts, ..Default::default() }),
        ..Default::default()
    };
    FnExpr { ident: None, function: Box::new(function) }.into()
}

pub fn function_parts(function: &mut Function) -> Option<FunctionParts<'_>> {
    Some(FunctionParts {
        params: function.params.iter_mut().map(|param| &mut param.pat).collect(),
        stmts: &mut function.body.as_mut()?.stmts,
        is_async: function.is_async,
        is_generator: function.is_generator,
    })
}

#[cfg(feature = "swc_1_16")]
pub fn accessor_parts(prop: &mut Prop) -> Option<FunctionParts<'_>> {
    match prop {
        Prop::Getter(getter) => function_parts(&mut getter.function),
        Prop::Setter(setter) => function_parts(&mut setter.function),
        _ => None,
    }
}

#[cfg(feature = "swc_1_15")]
pub fn accessor_parts(prop: &mut Prop) -> Option<FunctionParts<'_>> {
    let (params, body) = match prop {
        Prop::Getter(getter) => (Vec::new(), &mut getter.body),
        Prop::Setter(setter) => (vec![&mut *setter.param], &mut setter.body),
        _ => return None,
    };
    Some(FunctionParts { params, stmts: &mut body.as_mut()?.stmts, is_async: false, is_generator: false })
}
