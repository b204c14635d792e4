//! Which names the file writes more than once, and which it uses at all. Babel's scopes hold this.

use std::collections::{HashMap, HashSet};

use swc_core::atoms::Atom;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use crate::syntax::bare;

#[derive(Default)]
pub struct Bindings {
    writes: HashMap<Id, u32>,
    in_jsx_tags: HashSet<Id>,
    /// The file's names that a generated one could equal.
    pub underscored: HashSet<Atom>,
}

impl Bindings {
    pub fn of(program: &Program) -> Self {
        let mut bindings = Bindings::default();
        program.visit_with(&mut bindings);
        bindings
    }

    /// Imports are never written, and a variable's declaration counts as one write.
    pub fn is_written_once(&self, name: &Ident) -> bool {
        self.writes.get(&name.to_id()).is_none_or(|count| *count == 1)
    }

    /// Whether every use of `var name = this` can be rewritten.
    pub fn can_be_alias(&self, name: &Ident) -> bool {
        self.is_written_once(name) && !self.in_jsx_tags.contains(&name.to_id())
    }

    fn note_write(&mut self, name: &Ident) {
        *self.writes.entry(name.to_id()).or_default() += 1;
    }

    fn note_written_expr(&mut self, target: &Expr) {
        if let Expr::Ident(name) = bare(target) {
            self.note_write(name);
        }
    }
}

impl Visit for Bindings {
    fn visit_ident(&mut self, name: &Ident) {
        if name.sym.starts_with('_') {
            self.underscored.insert(name.sym.clone());
        }
    }

    fn visit_binding_ident(&mut self, name: &BindingIdent) {
        self.note_write(name);
        self.visit_ident(name);
    }

    fn visit_fn_decl(&mut self, declaration: &FnDecl) {
        self.note_write(&declaration.ident);
        declaration.visit_children_with(self);
    }

    fn visit_update_expr(&mut self, update: &UpdateExpr) {
        self.note_written_expr(&update.arg);
        update.visit_children_with(self);
    }

    fn visit_pat(&mut self, pattern: &Pat) {
        if let Pat::Expr(target) = pattern {
            self.note_written_expr(target);
        }
        pattern.visit_children_with(self);
    }

    fn visit_simple_assign_target(&mut self, target: &SimpleAssignTarget) {
        match target {
            SimpleAssignTarget::Paren(ParenExpr { expr, .. })
            | SimpleAssignTarget::TsAs(TsAsExpr { expr, .. })
            | SimpleAssignTarget::TsSatisfies(TsSatisfiesExpr { expr, .. })
            | SimpleAssignTarget::TsNonNull(TsNonNullExpr { expr, .. })
            | SimpleAssignTarget::TsTypeAssertion(TsTypeAssertion { expr, .. }) => self.note_written_expr(expr),
            _ => {}
        }
        target.visit_children_with(self);
    }

    fn visit_jsx_object(&mut self, object: &JSXObject) {
        if let JSXObject::Ident(name) = object {
            self.in_jsx_tags.insert(name.to_id());
        }
        object.visit_children_with(self);
    }
}
