//! What a class is called in the source.

use swc_core::atoms::Atom;
use swc_core::ecma::ast::*;

use crate::syntax::{key_text, property_name, string_of};

#[derive(Clone, Default)]
pub struct Names {
    /// The name to give the class and its instances.
    pub source: Option<Atom>,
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
        Names { source: Some(name.sym.clone()), ..Default::default() }
    }

    pub fn default_export() -> Self {
        Names { inferred: Some("default".into()), ..Default::default() }
    }

    /// `name` is that of a variable or a key, where it is written out.
    pub fn from_place(name: Option<&str>) -> Self {
        Names { source: name.map(Atom::from), inferred: name.map(Atom::from), is_inferred_late: name.is_none() }
    }

    pub fn from_pattern(target: &Pat) -> Self {
        target.as_ident().map(|name| Names::from_place(Some(&name.sym))).unwrap_or_default()
    }

    pub fn from_target(target: &AssignTarget) -> Self {
        match target.as_simple() {
            Some(SimpleAssignTarget::Ident(name)) => Names::from_place(Some(&name.sym)),
            // `exports.NotFound = class` names a class, and `module.exports = class` does not.
            Some(SimpleAssignTarget::Member(member)) => {
                let name = property_name(member).filter(|name| name.starts_with(|c: char| c.is_ascii_uppercase()));
                Names { source: name.map(Atom::from), ..Default::default() }
            }
            _ => Names::default(),
        }
    }
}
