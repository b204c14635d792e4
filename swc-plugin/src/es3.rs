use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

use crate::build::{is_reserved, string};

/// Quotes the property names that ES3 reserves: `a.catch` and `{ default: 1 }`.
pub struct QuoteReservedNames;

fn quoted(name: Option<&IdentName>) -> Option<ComputedPropName> {
    name.filter(|name| is_reserved(&name.sym))
        .map(|name| ComputedPropName { span: name.span, expr: Box::new(string(&name.sym)) })
}

impl VisitMut for QuoteReservedNames {
    fn visit_mut_member_prop(&mut self, prop: &mut MemberProp) {
        match quoted(prop.as_ident()) {
            Some(key) => *prop = MemberProp::Computed(key),
            None => prop.visit_mut_children_with(self),
        }
    }

    fn visit_mut_super_prop(&mut self, prop: &mut SuperProp) {
        match quoted(prop.as_ident()) {
            Some(key) => *prop = SuperProp::Computed(key),
            None => prop.visit_mut_children_with(self),
        }
    }

    fn visit_mut_prop_name(&mut self, key: &mut PropName) {
        match key {
            PropName::Ident(name) if is_reserved(&name.sym) => {
                *key = Str { span: name.span, ..(*name.sym).into() }.into()
            }
            _ => key.visit_mut_children_with(self),
        }
    }
}
