//! Repairs `class X extends Error`.

mod choices;
mod constructor;
mod copies;
mod defined_errors;
mod definition;
mod fields;
mod functions;
mod helpers;
mod names;
mod placing;
mod plan;
mod recognise;
mod repair;
mod survey;

use std::collections::HashMap;
use std::mem;

use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith, VisitWith};

use self::choices::Choices;
use self::helpers::{Helpers, Home};
use self::placing::Placing;
use self::plan::Plan;
pub use self::recognise::may_have_error_class;
use self::repair::ClassRepair;
use self::survey::{ClassKey, key_of};
use crate::file::File;

struct Repairing<'a> {
    plans: HashMap<ClassKey, Plan>,
    choices: Choices,
    placing: Placing,
    helpers: Helpers<'a>,
}

impl Repairing<'_> {
    /// A function may be hoisted above the imports, or sent elsewhere as text, so it holds its own copy of the helpers.
    fn enter<Node: VisitMutWith<Self>>(&mut self, function: &mut Node, body: fn(&mut Node) -> Option<&mut Vec<Stmt>>) {
        let mut stmts = body(function).map(mem::take).unwrap_or_default();
        let outer = self.helpers.enter(Home::Call);
        function.visit_mut_children_with(self);
        self.helpers.enter(Home::body());
        stmts.visit_mut_with(self);
        stmts.extend(self.helpers.leave(outer));
        if let Some(body) = body(function) {
            *body = stmts;
        }
    }
}

impl VisitMut for Repairing<'_> {
    fn visit_mut_class(&mut self, class: &mut Class) {
        class.visit_mut_children_with(self);
        if let Some(plan) = self.plans.remove(&key_of(class)).filter(|_| self.helpers.are_at_hand()) {
            let repair = ClassRepair::begin(class, plan, &self.choices, &mut self.helpers);
            self.placing.waiting.insert(key_of(class), repair);
        }
    }

    fn visit_mut_function(&mut self, function: &mut Function) {
        self.enter(function, |function| Some(&mut function.body.as_mut()?.stmts));
    }

    fn visit_mut_constructor(&mut self, function: &mut Constructor) {
        self.enter(function, |function| Some(&mut function.body.as_mut()?.stmts));
    }

    fn visit_mut_arrow_expr(&mut self, function: &mut ArrowExpr) {
        self.enter(function, functions::arrow_statements);
    }

    #[cfg(feature = "swc_1_15")]
    fn visit_mut_getter_prop(&mut self, function: &mut GetterProp) {
        self.enter(function, |function| Some(&mut function.body.as_mut()?.stmts));
    }

    #[cfg(feature = "swc_1_15")]
    fn visit_mut_setter_prop(&mut self, function: &mut SetterProp) {
        self.enter(function, |function| Some(&mut function.body.as_mut()?.stmts));
    }

    fn visit_mut_expr(&mut self, expr: &mut Expr) {
        expr.visit_mut_children_with(self);
        self.placing.place_expression(expr, &mut self.helpers);
    }

    fn visit_mut_stmts(&mut self, stmts: &mut Vec<Stmt>) {
        stmts.visit_mut_children_with(self);
        self.placing.place_statements(stmts, &mut self.helpers);
    }

    fn visit_mut_module_items(&mut self, items: &mut Vec<ModuleItem>) {
        items.visit_mut_children_with(self);
        self.placing.place_items(items, &mut self.helpers);
    }
}

/// Reports whether the program may have changed.
pub fn repair_error_classes(program: &mut Program, file: &File) -> bool {
    defined_errors::mark_defined_errors(program, file.comments);
    // Every question is asked before the tree changes.
    let candidates = recognise::find_candidates(program, file.unresolved, file.comments);
    if candidates.is_empty() {
        return false;
    }
    let mut choices = Choices::default();
    program.visit_with(&mut choices);
    let plans = plan::plan_repairs(program, candidates, &choices, file.comments);

    let mut repairing = Repairing { plans, choices, placing: Placing::default(), helpers: Helpers::new(program, file) };
    program.visit_mut_with(&mut repairing);
    repairing.helpers.finish(program);
    true
}
