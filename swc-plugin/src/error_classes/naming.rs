//! Places the call that names a class: around it where possible, so that a bundler can drop a class that nothing uses.

use std::collections::{HashMap, HashSet};

use swc_core::atoms::Atom;
use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Span};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use super::fields::{as_field, is_function_like};
use super::helpers::{Helper, Helpers, pure, sequence};
use super::names::{Names, member_name};
use super::survey::{ClassKey, key_of};
use crate::build;

struct NameCall {
    names: Names,
    names_itself: bool,
}

impl NameCall {
    fn on(&self, target: Expr, helpers: &mut Helpers) -> Expr {
        let name = self.names.source.as_deref().map(build::string);
        let flag = (name.is_some() && self.names_itself).then(|| Lit::from(true).into());
        helpers.call(Helper::Class, [target].into_iter().chain(name).chain(flag))
    }

    fn around(&self, class: ClassExpr, helpers: &mut Helpers) -> Expr {
        let Some(inferred) = &self.names.inferred else { return pure(self.on(class.into(), helpers)) };
        // A class that turns out not to be an error keeps the name that it had from its place.
        let key = match build::key(inferred, DUMMY_SP) {
            // From a literal key SWC would make a function of that name for ES5, even a `function default`.
            PropName::Str(text) => {
                let (left, right) = (text.into(), build::string("").into());
                let sum = BinExpr { span: DUMMY_SP, op: BinaryOp::Add, left, right };
                ComputedPropName { span: DUMMY_SP, expr: sum.into() }.into()
            }
            plain => plain,
        };
        let property = KeyValueProp { key, value: class.into() };
        pure(self.on(build::member(build::object([property.into()]), inferred).into(), helpers))
    }
}

struct MentionsClass<'a> {
    name: Option<&'a Atom>,
    found: bool,
}

impl Visit for MentionsClass<'_> {
    fn visit_this_expr(&mut self, _: &ThisExpr) {
        self.found = true;
    }

    fn visit_ident(&mut self, name: &Ident) {
        self.found |= Some(&name.sym) == self.name;
    }
}

/// Static code that uses the class runs before a call around it would, so the call goes ahead of that code.
fn name_from_inside(class: &mut Class, call: &NameCall, helpers: &mut Helpers) -> bool {
    for member in &mut class.body {
        if let ClassMember::StaticBlock(block) = member {
            block.body.stmts.insert(0, build::statement(call.on(build::this(), helpers)));
            return true;
        }
        let value = as_field(member).filter(|field| field.is_static).and_then(|field| field.value.as_deref_mut());
        let Some(value) = value.filter(|value| !is_function_like(value)) else { continue };
        let mut mentions = MentionsClass { name: call.names.source.as_ref(), found: false };
        value.visit_with(&mut mentions);
        if mentions.found {
            *value = sequence([call.on(build::this(), helpers), value.take()]);
            return true;
        }
    }
    false
}

fn is_static_name(member: &ClassMember) -> bool {
    let key = match member {
        ClassMember::ClassProp(field) if field.is_static && !field.declare => &field.key,
        ClassMember::Method(method) if method.is_static => &method.key,
        _ => return false,
    };
    member_name(key) == Some("name")
}

/// A class expression cannot be abstract, or take every kind of decorator.
fn must_stay_declaration(class: &Class) -> bool {
    let is_decorated = |member: &ClassMember| match member {
        ClassMember::ClassProp(field) => !field.decorators.is_empty(),
        ClassMember::Method(method) => !method.function.decorators.is_empty(),
        ClassMember::AutoAccessor(accessor) => !accessor.decorators.is_empty(),
        _ => false,
    };
    class.is_abstract || !class.decorators.is_empty() || class.body.iter().any(is_decorated)
}

fn declare_let(name: Ident, class: Box<Class>, span: Span, call: &NameCall, helpers: &mut Helpers) -> Decl {
    let init = Some(Box::new(call.around(ClassExpr { ident: Some(name.clone()), class }, helpers)));
    let declarator = VarDeclarator { span: DUMMY_SP, name: name.into(), init, definite: false };
    VarDecl { span, kind: VarDeclKind::Let, decls: vec![declarator], ..Default::default() }.into()
}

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

/// A call that goes around or after a class waits here until the visitor is back at what holds the class.
#[derive(Default)]
pub struct Naming {
    waiting: HashMap<ClassKey, NameCall>,
}

impl Naming {
    pub fn begin(&mut self, class: &mut Class, names: Names, helpers: &mut Helpers) {
        let call = NameCall { names, names_itself: class.body.iter().any(is_static_name) };
        if !name_from_inside(class, &call, helpers) && !call.names.is_inferred_late {
            self.waiting.insert(key_of(class), call);
        }
    }

    pub fn finish_expression(&mut self, expr: &mut Expr, helpers: &mut Helpers) {
        if let Expr::Class(class) = expr
            && let Some(call) = self.waiting.remove(&key_of(&class.class))
        {
            *expr = call.around(class.take(), helpers);
        }
    }

    pub fn finish_statements(&mut self, stmts: &mut Vec<Stmt>, helpers: &mut Helpers) {
        if !self.waiting.is_empty() {
            let mut items = stmts.drain(..).map(ModuleItem::Stmt).collect();
            self.finish_items(&mut items, helpers);
            stmts.extend(items.into_iter().filter_map(ModuleItem::stmt));
        }
    }

    pub fn finish_items(&mut self, items: &mut Vec<ModuleItem>, helpers: &mut Helpers) {
        if self.waiting.is_empty() {
            return;
        }
        // Only a declaration merges with a namespace.
        let namespaces: HashSet<Atom> = items
            .iter_mut()
            .filter_map(|item| Some(declaration_in(item)?.as_ts_module()?.id.as_ident()?.sym.clone()))
            .collect();
        for mut item in items.take() {
            let next = match declaration_in(&mut item) {
                Some(declaration) => self.finish_declaration(declaration, &namespaces, helpers),
                None => self.finish_default_export(&mut item, &namespaces, helpers),
            };
            items.push(item);
            items.extend(next);
        }
    }

    /// Gives what must follow the declaration, if anything.
    fn finish_declaration(
        &mut self,
        declaration: &mut Decl,
        namespaces: &HashSet<Atom>,
        helpers: &mut Helpers,
    ) -> Option<ModuleItem> {
        let ClassDecl { ident, class, .. } = declaration.as_mut_class()?;
        let call = self.waiting.remove(&key_of(class))?;
        if must_stay_declaration(class) || namespaces.contains(&ident.sym) {
            return Some(build::statement(call.on(ident.clone().into(), helpers)).into());
        }
        // The comments that stood before the class go to the variable.
        let span = class.span;
        *declaration = declare_let(ident.clone(), class.take(), span, &call, helpers);
        None
    }

    fn finish_default_export(
        &mut self,
        item: &mut ModuleItem,
        namespaces: &HashSet<Atom>,
        helpers: &mut Helpers,
    ) -> Option<ModuleItem> {
        let export = item.as_mut_module_decl()?.as_mut_export_default_decl()?;
        let span = export.span;
        let expr = export.decl.as_mut_class()?;
        let call = self.waiting.remove(&key_of(&expr.class))?;
        let must_stay = must_stay_declaration(&expr.class);
        let Some(name) = expr.ident.clone() else {
            if !must_stay {
                *item = ExportDefaultExpr { span, expr: Box::new(call.around(expr.take(), helpers)) }.into();
            }
            return None;
        };
        if must_stay || namespaces.contains(&name.sym) {
            return Some(build::statement(call.on(name.into(), helpers)).into());
        }
        *item = Stmt::from(declare_let(name.clone(), expr.class.take(), span, &call, helpers)).into();
        Some(export_as_default(name))
    }
}
