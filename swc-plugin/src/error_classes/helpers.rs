//! Reaches the runtime's helpers, which runtime/src/errors/class-syntax describes: by an import, or by a copy in the file.

use std::collections::BTreeMap;
use std::mem;

use swc_core::common::DUMMY_SP;
use swc_core::common::source_map::PURE_SP;
use swc_core::ecma::ast::*;

use super::copies::{copy_of, declares_a_needed_global};
use crate::bindings::Bindings;
use crate::build;
use crate::file::File;
use crate::helper_import::HelperImports;
use crate::links::fresh_scope;
use crate::module_kind::{ModuleKind, module_kind_of};
use crate::names::Names;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Helper {
    name: &'static str,
    entry: &'static str,
}

pub const KNOWN_REPAIR: Helper = Helper { name: "errorRepairV2", entry: "classwright/helpers/error" };
pub const FOREIGN_REPAIR: Helper = Helper { name: "foreignRepairV2", entry: "classwright/helpers/foreign-error" };
pub const FIELD: Helper = Helper { name: "errorFieldV2", entry: "classwright/helpers/error-members" };
pub const HAS_INSTANCE: Helper = Helper { name: "errorHasInstanceV2", entry: "classwright/helpers/error-members" };

/// Where the helpers for a class come from.
pub enum Home {
    Import,
    /// A copy in the call itself.
    Call,
    /// Copies at the end of a body, of the helpers that have been called there, each with its name.
    Body(BTreeMap<Helper, Ident>),
}

impl Home {
    pub fn body() -> Self {
        Home::Body(BTreeMap::new())
    }
}

pub struct Helpers<'a> {
    pub names: Names,
    file: &'a File<'a>,
    imports: HelperImports<'a>,
    home: Home,
    can_copy: bool,
}

impl<'a> Helpers<'a> {
    pub fn new(program: &Program, file: &'a File<'a>) -> Self {
        let kind = module_kind_of(program, file.name, file.unresolved);
        Helpers {
            names: Names::new(Bindings::of(program).underscored),
            file,
            imports: HelperImports::new(program, file),
            home: if file.options.inlines_helpers || kind == ModuleKind::Unknown { Home::body() } else { Home::Import },
            can_copy: !declares_a_needed_global(program, file.unresolved),
        }
    }

    pub fn are_at_hand(&self) -> bool {
        self.can_copy || matches!(self.home, Home::Import)
    }

    /// Gives the home that was in force, for `leave`.
    pub fn enter(&mut self, home: Home) -> Home {
        mem::replace(&mut self.home, home)
    }

    /// Gives the copies that the home which is left must hold.
    pub fn leave(&mut self, outer: Home) -> Vec<Stmt> {
        let Home::Body(called) = self.enter(outer) else { return Vec::new() };
        let declare = |(helper, ident): (Helper, Ident)| {
            let function = copy_of(helper.name, self.file.unresolved);
            FnDecl { ident, declare: false, function }.into()
        };
        called.into_iter().map(declare).collect()
    }

    pub fn call(&mut self, helper: Helper, args: impl IntoIterator<Item = Expr>) -> Expr {
        let callee = match &mut self.home {
            Home::Import => self.imports.reference(helper.entry, helper.name, DUMMY_SP, &mut self.names),
            Home::Call => parenthesised(FnExpr::from(*copy_of(helper.name, self.file.unresolved)).into()),
            Home::Body(called) => {
                let name = self.names.name_for(format!("copy {}", helper.name), helper.name);
                called.entry(helper).or_insert_with(|| Ident::new(name, DUMMY_SP, fresh_scope())).clone().into()
            }
        };
        build::call(callee, args)
    }

    /// Adds the imports and the copies that were called.
    pub fn finish(mut self, program: &mut Program) {
        let copies = self.leave(Home::Import);
        if let Program::Script(script) = program {
            script.body.extend(copies);
        } else if let Program::Module(module) = program {
            module.body.extend(copies.into_iter().map(ModuleItem::Stmt));
        }
        self.imports.finish(program);
    }
}

pub fn pure(mut call: Expr) -> Expr {
    call.set_span(PURE_SP);
    call
}

pub fn parenthesised(expr: Expr) -> Expr {
    ParenExpr { span: DUMMY_SP, expr: Box::new(expr) }.into()
}

/// `(first, second, ..., last)`
pub fn sequence(exprs: impl IntoIterator<Item = Expr>) -> Expr {
    parenthesised(SeqExpr { span: DUMMY_SP, exprs: exprs.into_iter().map(Box::new).collect() }.into())
}
