//! What a class is called in the source.

use swc_core::atoms::Atom;
use swc_core::ecma::ast::*;

use crate::syntax::{key_text, property_name, string_of};

#[derive(Clone, Default)]
pub struct Names {
    /// The name to give the class and its instances.
    pub source: Option<Atom>,
    /// The variable that holds the class.
    pub variable: Option<Atom>,
    /// Whether the class has its name only from being assigned to that variable.
    pub is_assigned: bool,
    /// The name that the engine gives an anonymous class from where it stands, which a call around it would hide.
    pub inferred: Option<Atom>,
    /// Whether the engine infers a name that only it knows.
    pub is_inferred_late: bool,
}

pub fn member_name(key: &PropName) -> Option<&str> {
    key_text(key).or_else(|| string_of(&key.as_computed()?.expr))
}

impl Names {
    pub fn own(name: &Ident) -> Self {
        Names { source: Some(name.sym.clone()), variable: Some(name.sym.clone()), ..Default::default() }
    }

    pub fn default_export() -> Self {
        Names { inferred: Some("default".into()), ..Default::default() }
    }

    /// `name` is that of a key, where it is written out.
    pub fn from_place(name: Option<&str>) -> Self {
        let name = name.map(Atom::from);
        Names { is_inferred_late: name.is_none(), source: name.clone(), inferred: name, ..Default::default() }
    }

    pub fn from_variable(name: &Ident, is_assigned: bool) -> Self {
        Names { variable: Some(name.sym.clone()), is_assigned, ..Names::from_place(Some(&name.sym)) }
    }

    pub fn from_pattern(target: &Pat, is_assigned: bool) -> Self {
        target.as_ident().map(|name| Names::from_variable(name, is_assigned)).unwrap_or_default()
    }

    pub fn from_target(target: &AssignTarget) -> Self {
        match target.as_simple() {
            Some(SimpleAssignTarget::Ident(name)) => Names::from_variable(name, true),
            // `exports.NotFound = class` names a class, and `module.exports = class` does not.
            Some(SimpleAssignTarget::Member(member)) => {
                let name = property_name(member).filter(|name| name.starts_with(|c: char| c.is_ascii_uppercase()));
                Names { source: name.map(Atom::from), ..Default::default() }
            }
            _ => Names::default(),
        }
    }
}
