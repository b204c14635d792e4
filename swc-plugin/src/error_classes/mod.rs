//! Repairs `class X extends Error`.

mod constructor;
mod fields;
mod helpers;
mod names;
mod naming;
mod recognise;
mod survey;

use std::collections::HashMap;

use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

use self::helpers::{Helper, Helpers, pure};
use self::naming::Naming;
use self::recognise::Repair;
pub use self::recognise::may_have_error_class;
use self::survey::{ClassKey, key_of};
use crate::build;
use crate::file::File;
use crate::helper_import::HelperImports;
use crate::survey::Bindings;

struct Repairing<'a> {
    repairs: HashMap<ClassKey, Repair>,
    naming: Naming,
    helpers: Helpers<'a>,
}

impl VisitMut for Repairing<'_> {
    fn visit_mut_class(&mut self, class: &mut Class) {
        class.visit_mut_children_with(self);
        let Some(Repair { mut names, is_certain }) = self.repairs.remove(&key_of(class)) else { return };
        let helpers = &mut self.helpers;
        if let Some(parent) = &mut class.super_class {
            **parent = pure(helpers.call(Helper::Base, [*parent.take()]));
        }
        let fields_left = fields::remove_bare_fields(class, helpers, !is_certain);
        let mut calls = fields::field_calls(helpers, &fields_left);
        let new_target = MetaPropExpr { span: Default::default(), kind: MetaPropKind::NewTarget };
        calls.push(helpers.call(Helper::Created, [build::this(), new_target.into()]));
        constructor::after_super(class, &calls);
        // The helper names an error, so only a class that may be something else needs the name of its place.
        if is_certain && names.source.is_some() {
            names.inferred = None;
        }
        self.naming.begin(class, names, helpers);
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        expr.visit_mut_children_with(self);
        self.naming.finish_expression(expr, &mut self.helpers);
    }

    fn visit_mut_stmts(&mut self, stmts: &mut Vec<Stmt>) {
        stmts.visit_mut_children_with(self);
        self.naming.finish_statements(stmts, &mut self.helpers);
    }

    fn visit_mut_module_items(&mut self, items: &mut Vec<ModuleItem>) {
        items.visit_mut_children_with(self);
        self.naming.finish_items(items, &mut self.helpers);
    }
}

/// Reports whether the program changed.
pub fn repair_error_classes(program: &mut Program, file: &File) -> bool {
    // Every question is asked before the tree changes.
    let repairs = recognise::find_repairs(program, file.unresolved, file.comments);
    if repairs.is_empty() {
        return false;
    }
    let names = crate::names::Names::new(Bindings::of(program).underscored);
    let helpers = Helpers { imports: HelperImports::new(program, file), names };
    let mut repairing = Repairing { repairs, naming: Naming::default(), helpers };
    program.visit_mut_with(&mut repairing);
    repairing.helpers.imports.finish(program);
    true
}
