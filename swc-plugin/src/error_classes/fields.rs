//! Bare fields such as `message;`, which are meant as declarations but would erase the error's own values.

use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast::*;

use super::choices::Choices;
use super::helpers::{FIELD, Helpers, sequence};
use super::names::member_name;
use crate::build;
use crate::syntax::bare;

const ERASABLE: [&str; 4] = ["message", "name", "stack", "cause"];

pub struct Field<'a> {
    pub name: Option<&'a str>,
    pub value: &'a mut Option<Box<Expr>>,
    pub is_static: bool,
    is_decorated: bool,
    /// Such a field is still TypeScript, and whether it is defined at all depends on SWC's settings.
    has_type: bool,
}

pub fn as_field(member: &mut ClassMember) -> Option<Field<'_>> {
    match member {
        ClassMember::ClassProp(field) if !field.declare && !field.is_abstract => Some(Field {
            name: member_name(&field.key),
            value: &mut field.value,
            is_static: field.is_static,
            is_decorated: !field.decorators.is_empty(),
            has_type: field.type_ann.is_some(),
        }),
        ClassMember::PrivateProp(field) => Some(Field {
            name: None,
            value: &mut field.value,
            is_static: field.is_static,
            is_decorated: !field.decorators.is_empty(),
            has_type: field.type_ann.is_some(),
        }),
        _ => None,
    }
}

/// An anonymous function takes its name from the field, but not from inside a comma expression.
pub fn is_function_like(value: &Expr) -> bool {
    matches!(bare(value), Expr::Fn(_) | Expr::Arrow(_) | Expr::Class(_))
}

/// Takes the bare fields out. The calls that stand for them go before the next field's value, which keeps the order of
/// keys, and those left over are returned.
pub fn remove_bare_fields(class: &mut Class, choices: &Choices, is_foreign: bool, helpers: &mut Helpers) -> Vec<Expr> {
    let mut waiting = Vec::new();
    class.body.retain_mut(|member| {
        let Some(field) = as_field(member).filter(|field| !field.is_static && !field.is_decorated) else { return true };
        let erased = ERASABLE.into_iter().find(|&name| field.name == Some(name) && field.value.is_none());
        if let Some(name) = erased {
            let may_be_assigned = choices.may_assign(name);
            // Whether JSON should have it depends on settings that a plugin cannot see.
            if may_be_assigned && field.has_type {
                return true;
            }
            if may_be_assigned || is_foreign {
                let flag = may_be_assigned.then(|| Lit::from(true).into());
                waiting.push(helpers.call(FIELD, [build::this(), build::string(name)].into_iter().chain(flag)));
            }
            return false;
        }
        let can_host = field.value.as_deref().map_or(!field.has_type, |value| !is_function_like(value));
        if can_host && !waiting.is_empty() {
            let value = field.value.take().unwrap_or_else(|| Expr::undefined(DUMMY_SP));
            *field.value = Some(Box::new(sequence(waiting.drain(..).chain([*value]))));
        }
        true
    });
    waiting
}
