//! Rewrites one class as its plan says. runtime/src/errors/class-syntax/known.ts and foreign.ts show the result.

use std::mem;

use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast::*;

use super::choices::Choices;
use super::constructor::{Hooks, has_constructor, repair_constructor};
use super::definition::mentions;
use super::fields::{as_field, is_function_like, remove_bare_fields};
use super::functions::arrow;
use super::helpers::{FOREIGN_REPAIR, HAS_INSTANCE, Helpers, KNOWN_REPAIR, parenthesised, pure, sequence};
use super::plan::Plan;
use super::recognise::Lineage;
use crate::build;
use crate::links::fresh_scope;

/// A class whose inside has been rewritten, and that waits for the visitor to be back at what holds it.
pub struct ClassRepair {
    pub plan: Plan,
    local: Ident,
    begin: Expr,
    /// V8 pays for each constructor on the stack, so there a class that needs none is also written without.
    plain: Option<Box<Class>>,
    is_finished: bool,
}

fn is_abstract(member: &ClassMember) -> bool {
    match member {
        ClassMember::ClassProp(field) => field.is_abstract,
        ClassMember::Method(method) => method.is_abstract,
        ClassMember::AutoAccessor(accessor) => accessor.is_abstract,
        _ => false,
    }
}

/// An anonymous class that is not given a name keeps the one that it had from its place.
fn under_key(name: &str, value: Expr) -> Expr {
    let key = match build::key(name, DUMMY_SP) {
        // From a literal key SWC would make a function of that name for ES5, even a `function default`.
        PropName::Str(text) => {
            let (left, right) = (text.into(), build::string("").into());
            let sum = BinExpr { span: DUMMY_SP, op: BinaryOp::Add, left, right };
            ComputedPropName { span: DUMMY_SP, expr: sum.into() }.into()
        }
        plain => plain,
    };
    let holder = build::object([KeyValueProp { key, value: Box::new(value) }.into()]);
    build::member(parenthesised(holder), name).into()
}

impl ClassRepair {
    pub fn begin(class: &mut Class, plan: Plan, choices: &Choices, helpers: &mut Helpers) -> Self {
        let is_foreign = plan.lineage == Lineage::Foreign;
        // Those that stay declarations share a scope, so each needs a name of its own.
        let own = plan.names.variable.as_deref().filter(|_| plan.must_stay).unwrap_or_default();
        let local = Ident::new(helpers.names.name_for(format!("repair {own}"), "repair"), DUMMY_SP, fresh_scope());
        let parent = class.super_class.replace(build::member(local.clone(), "base").into());
        let begin = pure(helpers.call(if is_foreign { FOREIGN_REPAIR } else { KNOWN_REPAIR }, parent.map(|it| *it)));

        if plan.has_instance_test
            && let Some(ClassMember::Method(test)) =
                class.body.iter_mut().rfind(|member| choices.is_instance_test(member))
        {
            test.key = build::key("[Symbol.hasInstance]", DUMMY_SP);
        }
        let field_calls = remove_bare_fields(class, choices, is_foreign, helpers);
        if !plan.must_stay {
            // `abstract` means nothing at run time, and an expression cannot have it.
            class.is_abstract = false;
            class.body.retain(|member| !is_abstract(member) && !member.is_empty());
        }
        let has_class_decorators = !class.decorators.is_empty();
        let is_empty = class.body.is_empty() && field_calls.is_empty() && !has_class_decorators;
        let is_plain = plan.lineage == Lineage::Plain && is_empty && !plan.must_stay && plan.names.source.is_some();
        let plain = is_plain.then(|| Box::new(class.clone()));
        // An added constructor would hide the parent's parameter types from decorators.
        if has_constructor(class) || !has_class_decorators || !field_calls.is_empty() {
            let own_name = plan.names.variable.as_ref();
            repair_constructor(class, Hooks { is_foreign, own_name, repair: &local, field_calls });
        }
        let mut repair = ClassRepair { plan, local, begin, plain, is_finished: false };
        repair.is_finished = repair.finish_from_inside(class, helpers);
        repair
    }

    /// The expression that takes the place of the class.
    pub fn around(mut self, mut class: ClassExpr, helpers: &mut Helpers) -> Expr {
        let names = &self.plan.names;
        let is_surely_named = names.source.is_some() && self.plan.lineage != Lineage::Foreign;
        let value = match (mem::take(&mut self.plain), &names.inferred) {
            (Some(mut plain), _) => {
                // With positions, coverage tools would count the copy that is not taken as a missed branch.
                (plain.span, class.class.span) = (DUMMY_SP, DUMMY_SP);
                let plain = ClassExpr { ident: class.ident.clone(), class: plain };
                class.ident = class.ident.map(|name| Ident { span: DUMMY_SP, ..name });
                build::conditional(build::member(self.local.clone(), "skipsFrames").into(), plain.into(), class.into())
            }
            (None, Some(inferred)) if !is_surely_named => under_key(inferred, class.into()),
            _ => class.into(),
        };
        let value = if self.is_finished { value } else { self.finish(value, helpers) };
        let defined = build::call(parenthesised(arrow(self.local, value)), [self.begin]);
        if self.plan.is_droppable { pure(defined) } else { defined }
    }

    /// What goes before and after a class that stays a declaration.
    pub fn beside(self, name: Ident, helpers: &mut Helpers) -> (Stmt, Option<Stmt>) {
        let after = (!self.is_finished).then(|| build::statement(self.finish(name.into(), helpers)));
        (declare_let(self.local, self.begin).into(), after)
    }

    fn finish(&self, target: Expr, helpers: &mut Helpers) -> Expr {
        let name = self.plan.names.source.as_deref().map(build::string);
        let flags = (name.is_some() && self.plan.flags != 0).then(|| build::number(self.plan.flags));
        let args = [target].into_iter().chain(name).chain(flags);
        let finished = build::call(build::member(self.local.clone(), "finish"), args);
        if self.plan.has_instance_test { helpers.call(HAS_INSTANCE, [finished]) } else { finished }
    }

    /// Static code that uses the class runs before a call around it would, so the call goes ahead of that code.
    fn finish_from_inside(&self, class: &mut Class, helpers: &mut Helpers) -> bool {
        let own_name = self.plan.names.variable.as_ref().filter(|_| self.plan.names.inferred.is_none());
        for member in &mut class.body {
            if let ClassMember::StaticBlock(block) = member {
                block.body.stmts.insert(0, build::statement(self.finish(build::this(), helpers)));
                return true;
            }
            let value = as_field(member).filter(|field| field.is_static).and_then(|field| field.value.as_deref_mut());
            if let Some(value) = value.filter(|value| !is_function_like(value) && mentions(value, own_name, true)) {
                let original = mem::take(value);
                *value = sequence([self.finish(build::this(), helpers), original]);
                return true;
            }
        }
        false
    }
}

pub fn declare_let(name: Ident, value: Expr) -> VarDecl {
    let declarator = VarDeclarator { span: DUMMY_SP, name: name.into(), init: Some(Box::new(value)), definite: false };
    VarDecl { kind: VarDeclKind::Let, decls: vec![declarator], ..Default::default() }
}
