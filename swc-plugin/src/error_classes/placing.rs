//! Places the calls that begin and finish a repair: around the class where possible, so that a bundler can drop it.

use std::collections::HashMap;

use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Span};
use swc_core::ecma::ast::*;

use super::helpers::Helpers;
use super::repair::{ClassRepair, declare_let};
use super::survey::{ClassKey, key_of};

fn export_as_default(name: Ident) -> ModuleItem {
    let exported = Some(Ident::new_no_ctxt("default".into(), DUMMY_SP).into());
    let specifier = ExportNamedSpecifier { span: DUMMY_SP, orig: name.into(), exported, is_type_only: false };
    NamedExport { span: DUMMY_SP, specifiers: vec![specifier.into()], src: None, type_only: false, with: None }.into()
}

fn declaration_in(item: &mut ModuleItem) -> Option<&mut Decl> {
    match item {
        ModuleItem::Stmt(Stmt::Decl(declaration)) => Some(declaration),
        ModuleItem::ModuleDecl(ModuleDecl::ExportDecl(export)) => Some(&mut export.decl),
        _ => None,
    }
}

/// The comments at `span`, which stood before the class, go to the variable.
fn as_variable(name: Ident, class: Box<Class>, span: Span, repair: ClassRepair, helpers: &mut Helpers) -> Decl {
    let value = repair.around(ClassExpr { ident: Some(name.clone()), class }, helpers);
    VarDecl { span, ..declare_let(name, value) }.into()
}

/// What must go before an item, and after it.
type Neighbours = (Option<ModuleItem>, Option<ModuleItem>);

fn beside(name: Ident, repair: ClassRepair, helpers: &mut Helpers) -> Neighbours {
    let (before, after) = repair.beside(name, helpers);
    (Some(before.into()), after.map(ModuleItem::Stmt))
}

#[derive(Default)]
pub struct Placing {
    pub waiting: HashMap<ClassKey, ClassRepair>,
}

impl Placing {
    pub fn place_expression(&mut self, expr: &mut Expr, helpers: &mut Helpers) {
        if let Expr::Class(class) = expr
            && let Some(repair) = self.waiting.remove(&key_of(&class.class))
        {
            *expr = repair.around(class.take(), helpers);
        }
    }

    pub fn place_statements(&mut self, stmts: &mut Vec<Stmt>, helpers: &mut Helpers) {
        if !self.waiting.is_empty() {
            let mut items = stmts.drain(..).map(ModuleItem::Stmt).collect();
            self.place_items(&mut items, helpers);
            stmts.extend(items.into_iter().filter_map(ModuleItem::stmt));
        }
    }

    pub fn place_items(&mut self, items: &mut Vec<ModuleItem>, helpers: &mut Helpers) {
        if self.waiting.is_empty() {
            return;
        }
        for mut item in items.take() {
            let neighbours = match declaration_in(&mut item) {
                Some(declaration) => self.place_declaration(declaration, helpers),
                None => self.place_default_export(&mut item, helpers),
            };
            let (before, after) = neighbours.unwrap_or_default();
            items.extend(before.into_iter().chain([item]).chain(after));
        }
    }

    fn place_declaration(&mut self, declaration: &mut Decl, helpers: &mut Helpers) -> Option<Neighbours> {
        let ClassDecl { ident, class, .. } = declaration.as_mut_class()?;
        let repair = self.waiting.remove(&key_of(class))?;
        if repair.plan.must_stay {
            return Some(beside(ident.clone(), repair, helpers));
        }
        let span = class.span;
        *declaration = as_variable(ident.clone(), class.take(), span, repair, helpers);
        None
    }

    fn place_default_export(&mut self, item: &mut ModuleItem, helpers: &mut Helpers) -> Option<Neighbours> {
        let export = item.as_mut_module_decl()?.as_mut_export_default_decl()?;
        let span = export.span;
        let expr = export.decl.as_mut_class()?;
        let repair = self.waiting.remove(&key_of(&expr.class))?;
        let Some(name) = expr.ident.clone() else {
            *item = ExportDefaultExpr { span, expr: Box::new(repair.around(expr.take(), helpers)) }.into();
            return None;
        };
        if repair.plan.must_stay {
            return Some(beside(name, repair, helpers));
        }
        *item = Stmt::from(as_variable(name.clone(), expr.class.take(), span, repair, helpers)).into();
        Some((None, Some(export_as_default(name))))
    }
}
