//! Reading, writing and deleting members of `this` and of native `super`.

use swc_core::common::Spanned;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::VisitMutWith;

use super::method::{Method, Use, linkable_name};
use crate::build;
use crate::links::Request;
use crate::syntax::{bare_mut, property_name, string_of};

pub const ODD_SUPER: &str = "it uses native super in a static method, or other than to read or call a name";

impl Method<'_, '_, '_> {
    pub fn parent_member(&mut self, native: &SuperPropExpr, usage: Use) -> Expr {
        let name = match &native.prop {
            SuperProp::Ident(name) => Some(&*name.sym),
            other => other.as_computed().and_then(|key| string_of(&key.expr)).filter(|name| !name.contains(' ')),
        };
        if name.is_none() || usage == Use::Written || self.is_static() {
            self.refuse(ODD_SUPER, native.span);
        }
        self.found.uses_view = true;
        let reader = self.context.links.ask(Request::Parent, name.unwrap_or_default());
        build::call(reader, [self.instance(&build::this())])
    }

    pub fn member_through_view(&mut self, member: &mut MemberExpr) {
        self.found.reads_super_on_view |= property_name(member) == Some("__super");
        if self.is_receiver(&member.obj) {
            *member.obj = self.view(&member.obj);
        } else {
            self.child(&mut member.obj, Use::Kept);
        }
        member.prop.visit_mut_with(self);
    }

    pub fn member_access(&mut self, member: &mut MemberExpr) {
        let name = linkable_name(member)
            .filter(|name| *name != "__super" && self.is_receiver(&member.obj) && !self.is_static());
        let Some(name) = name.map(String::from) else { return self.member_through_view(member) };
        *member.obj = self.instance(&member.obj);
        if !self.context.public_fields.contains(&name) {
            let span = member.prop.span();
            member.prop = build::computed(Ident { span, ..self.context.links.ask(Request::Key, &name) }, span);
        }
    }

    pub fn deletion(&mut self, target: &mut Expr) {
        match bare_mut(target) {
            Expr::Member(member) if self.is_receiver(&member.obj) && !self.is_static() => match property_name(member) {
                None => self.refuse("it deletes a computed member of this", member.span),
                Some(name) if self.context.private_fields.contains(name) => member.visit_mut_with(self),
                Some(_) => self.member_through_view(member),
            },
            other => self.child(other, Use::Written),
        }
    }
}
