//! What must be known of the whole file before any node is changed.

use std::collections::HashSet;

use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use crate::recognise::PACKAGE;
use crate::rules::{keyword_flag, words_of};
use crate::syntax::{bare, callee_of, key_name, property_name};

/// Finds out cheaply whether the file could use the language at all.
struct Mentions<'a> {
    replaces: &'a [String],
    found: bool,
}

impl Mentions<'_> {
    fn note(&mut self, text: Option<&str>) {
        self.found |=
            text.is_some_and(|text| text.starts_with(PACKAGE) || self.replaces.iter().any(|name| name == text));
    }
}

impl Visit for Mentions<'_> {
    fn visit_str(&mut self, text: &Str) {
        self.note(text.value.as_str());
    }

    fn visit_tpl_element(&mut self, text: &TplElement) {
        self.note(Some(&text.raw));
    }
}

pub fn mentions_package(program: &Program, replaces: &[String]) -> bool {
    let mut mentions = Mentions { replaces, found: false };
    program.visit_with(&mut mentions);
    mentions.found
}

/// `x.extend({ 'private a': ... })` on an imported `x` is reported, but never changed.
pub fn looks_like_definition(call: &CallExpr) -> bool {
    let is_extend = callee_of(call).and_then(Expr::as_member).and_then(property_name) == Some("extend");
    let object = call.args.last().filter(|_| is_extend).and_then(|last| bare(&last.expr).as_object());
    let mut keys = object.into_iter().flat_map(|object| &object.props).filter_map(|prop| key_name(prop.as_prop()?));
    keys.any(|key| match words_of(key).as_slice() {
        [keywords @ .., name] => {
            !name.is_empty() && !keywords.is_empty() && keywords.iter().all(|word| keyword_flag(word).is_some())
        }
        [] => false,
    })
}

/// A bundler drops the callee of a pure call with it, so that must not hide any work.
pub fn is_inert(expr: &Expr) -> bool {
    match bare(expr) {
        Expr::Member(member) => !member.prop.is_computed() && is_inert(&member.obj),
        Expr::Call(call) => {
            callee_of(call).is_some_and(is_inert)
                && call.args.iter().all(|argument| !bare(&argument.expr).is_call() && is_inert(&argument.expr))
        }
        other => matches!(other, Expr::Ident(_) | Expr::Lit(Lit::Str(_))),
    }
}

/// Where the values of the file's top-level bindings stand.
pub fn top_level_values(program: &Program) -> HashSet<Span> {
    let mut values: Vec<&Expr> = Vec::new();
    let mut declarations: Vec<&Decl> =
        program.as_script().into_iter().flat_map(|script| &script.body).filter_map(Stmt::as_decl).collect();
    for item in program.as_module().into_iter().flat_map(|module| &module.body) {
        match item {
            ModuleItem::Stmt(Stmt::Decl(declaration)) => declarations.push(declaration),
            ModuleItem::ModuleDecl(ModuleDecl::ExportDecl(export)) => declarations.push(&export.decl),
            ModuleItem::ModuleDecl(ModuleDecl::ExportDefaultExpr(export)) => values.push(&export.expr),
            _ => {}
        }
    }
    let declarators = declarations.into_iter().filter_map(Decl::as_var).flat_map(|var| &var.decls);
    values.extend(declarators.filter_map(|declarator| declarator.init.as_deref()));
    values.into_iter().map(|value| bare(value).span()).filter(|span| !span.is_dummy()).collect()
}
