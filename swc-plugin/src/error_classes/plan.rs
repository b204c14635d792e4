//! All that is decided about a class, before the tree changes.

use std::collections::HashMap;
use std::mem;

use swc_core::atoms::Atom;
use swc_core::common::comments::Comments;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use super::choices::{Choices, variable_name};
use super::definition::{can_wrap, has_effects, is_decorated};
use super::functions::{result_of, result_of_arrow};
use super::names::{Names, member_name};
use super::recognise::{Candidate, Lineage};
use super::survey::{ClassKey, key_of, sounds_like_error};
use crate::syntax::{bare, callee_of};

// The flags of runtime/src/errors/class-syntax/flags.ts.
const NAMES_ITSELF: u32 = 1;
const NAMES_ITS_ERRORS: u32 = 2;
const PARENT_IS_MADE: u32 = 4;
const IS_RETURNED: u32 = 8;

pub struct Plan {
    pub names: Names,
    /// The runtime's flags for `finish`.
    pub flags: u32,
    pub lineage: Lineage,
    pub must_stay: bool,
    /// Whether a bundler may drop the class when nothing uses it.
    pub is_droppable: bool,
    /// Whether it has its own `static [Symbol.hasInstance]`.
    pub has_instance_test: bool,
}

/// The function around a class, unless it is called where it stands, and so is no factory.
struct Owner {
    has_parameters: bool,
    returned_variable: Option<Atom>,
    returned_class: Option<ClassKey>,
}

struct Planner<'a> {
    candidates: HashMap<ClassKey, Candidate>,
    choices: &'a Choices,
    comments: &'a dyn Comments,
    owner: Option<Owner>,
    next_is_called: bool,
    plans: HashMap<ClassKey, Plan>,
}

fn is_static_name(member: &ClassMember) -> bool {
    let key = match member {
        ClassMember::ClassProp(field) if field.is_static && !field.declare => &field.key,
        ClassMember::Method(method) if method.is_static => &method.key,
        _ => return false,
    };
    member_name(key) == Some("name")
}

fn is_made_by_call(parent: &Expr) -> bool {
    bare(parent).as_call().and_then(callee_of).is_some_and(|callee| !callee.is_ident_ref_to("require"))
}

impl Planner<'_> {
    /// Gives nothing for a class that cannot be repaired without changing what it means.
    fn plan(&self, class: &Class, candidate: Candidate) -> Option<Plan> {
        let Candidate { mut names, lineage, is_declaration, merges_with_namespace } = candidate;
        // An expression cannot merge with a namespace, or take every kind of decorator.
        let must_stay = is_declaration && (is_decorated(class) || merges_with_namespace);
        let expression_name = names.variable.as_ref().filter(|_| !is_declaration && names.inferred.is_none());
        let is_possible = if must_stay { names.variable.is_some() } else { can_wrap(class, expression_name) };
        if names.is_inferred_late || !is_possible {
            return None;
        }

        let variable = names.variable.clone().or_else(|| names.source.clone()).unwrap_or_default();
        let is_returned = self.owner.as_ref().is_some_and(|owner| {
            owner.returned_class == Some(key_of(class)) || owner.returned_variable.as_ref() == Some(&variable)
        });
        // A function's variable names no error if it may hold a different class on each call, or does not read like a class.
        let is_factory_variable = self.owner.as_ref().is_some_and(|owner| {
            !variable.starts_with(|first: char| first.is_ascii_uppercase())
                || is_returned
                || (owner.has_parameters && !sounds_like_error(&variable))
        });
        if self.choices.renamed.contains(&variable) || (names.is_assigned && is_factory_variable) {
            names.source = None;
        }
        let flags = [
            (NAMES_ITSELF, class.body.iter().any(is_static_name)),
            (NAMES_ITS_ERRORS, self.choices.names_its_errors(&variable, lineage == Lineage::Foreign)),
            (PARENT_IS_MADE, class.super_class.as_deref().is_some_and(is_made_by_call)),
            (IS_RETURNED, is_returned),
        ];
        Some(Plan {
            names,
            flags: flags.into_iter().filter(|(_, holds)| *holds).map(|(flag, _)| flag).sum(),
            // A stack that a constructor assigns has to be looked at, as a foreign parent's does.
            lineage: if self.choices.sets_stack && lineage == Lineage::Known { Lineage::Foreign } else { lineage },
            must_stay,
            is_droppable: !has_effects(class, self.comments),
            has_instance_test: !is_decorated(class)
                && class.body.iter().any(|member| self.choices.is_instance_test(member)),
        })
    }

    fn enter(&mut self, function: &impl VisitWith<Self>, has_parameters: bool, result: Option<&Expr>) {
        let owner = Owner {
            has_parameters,
            returned_variable: result.and_then(variable_name).cloned(),
            returned_class: result.and_then(|result| bare(result).as_class()).map(|expr| key_of(&expr.class)),
        };
        let is_called = mem::take(&mut self.next_is_called);
        let outer = mem::replace(&mut self.owner, (!is_called).then_some(owner));
        function.visit_children_with(self);
        self.owner = outer;
    }
}

impl Visit for Planner<'_> {
    fn visit_class(&mut self, class: &Class) {
        let plan = self.candidates.remove(&key_of(class)).and_then(|candidate| self.plan(class, candidate));
        self.plans.extend(plan.map(|plan| (key_of(class), plan)));
        class.visit_children_with(self);
    }

    fn visit_callee(&mut self, callee: &Callee) {
        self.next_is_called =
            callee.as_expr().is_some_and(|callee| matches!(bare(callee), Expr::Fn(_) | Expr::Arrow(_)));
        callee.visit_children_with(self);
    }

    fn visit_function(&mut self, function: &Function) {
        let result = function.body.as_ref().and_then(|body| result_of(&body.stmts));
        self.enter(function, !function.params.is_empty(), result);
    }

    fn visit_constructor(&mut self, function: &Constructor) {
        let result = function.body.as_ref().and_then(|body| result_of(&body.stmts));
        self.enter(function, !function.params.is_empty(), result);
    }

    fn visit_arrow_expr(&mut self, function: &ArrowExpr) {
        self.enter(function, !function.params.is_empty(), result_of_arrow(function));
    }
}

pub fn plan_repairs(
    program: &Program,
    candidates: HashMap<ClassKey, Candidate>,
    choices: &Choices,
    comments: &dyn Comments,
) -> HashMap<ClassKey, Plan> {
    let mut planner =
        Planner { candidates, choices, comments, owner: None, next_is_called: false, plans: HashMap::new() };
    program.visit_with(&mut planner);
    planner.plans
}
