//! Calls of the runtime's helpers for class syntax, which runtime/src/errors/class-syntax.ts describes.

use swc_core::common::DUMMY_SP;
use swc_core::common::source_map::PURE_SP;
use swc_core::ecma::ast::*;

use crate::build;
use crate::helper_import::HelperImports;
use crate::names::Names;
use crate::recognise::HELPERS;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Helper {
    Base,
    Class,
    Created,
    Field,
}

impl Helper {
    pub fn name(self) -> &'static str {
        match self {
            Helper::Base => "errorBaseV1",
            Helper::Class => "errorClassV1",
            Helper::Created => "errorCreatedV1",
            Helper::Field => "errorFieldV1",
        }
    }
}

pub struct Helpers<'a> {
    pub imports: HelperImports<'a>,
    pub names: Names,
}

impl Helpers<'_> {
    pub fn call(&mut self, helper: Helper, args: impl IntoIterator<Item = Expr>) -> Expr {
        build::call(self.imports.reference(HELPERS, helper.name(), DUMMY_SP, &mut self.names), args)
    }
}

pub fn pure(mut call: Expr) -> Expr {
    call.set_span(PURE_SP);
    call
}

/// `(first, second, ..., last)`
pub fn sequence(exprs: impl IntoIterator<Item = Expr>) -> Expr {
    SeqExpr { span: DUMMY_SP, exprs: exprs.into_iter().map(Box::new).collect() }.into()
}
