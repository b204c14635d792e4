//! Points a file's imports at Classwright, or at its minimal entries.

use swc_core::common::Mark;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

use crate::build;
use crate::recognise::{HELPERS, PACKAGE, required};
use crate::syntax::{key_text, property_name, string_of};

const TOOLKIT: &str = "classwright/errors";

/// How a file uses a module that it names.
#[derive(Clone, Copy, PartialEq)]
enum Taken {
    /// It passes the module on, or uses it where the plugin cannot see.
    Unseen,
    /// The text shows that it takes none but the entries for classes.
    Classes,
    Anything,
}

fn taken<'a>(mut names: impl Iterator<Item = Option<&'a str>>) -> Taken {
    let is_class_entry = |name| matches!(name, Some("Class" | "AbstractClass" | "FinalClass"));
    if names.all(is_class_entry) { Taken::Classes } else { Taken::Anything }
}

fn imported_name(specifier: &ImportSpecifier) -> Option<&str> {
    let named = specifier.as_named()?;
    match &named.imported {
        None => Some(&named.local.sym),
        Some(ModuleExportName::Ident(name)) => Some(&name.sym),
        Some(ModuleExportName::Str(name)) => name.value.as_str(),
        #[cfg(swc_ast_unknown)]
        _ => None,
    }
}

fn destructured_name(prop: &ObjectPatProp) -> Option<&str> {
    match prop {
        ObjectPatProp::KeyValue(pair) => key_text(&pair.key),
        other => other.as_assign().map(|shorthand| &*shorthand.key.sym),
    }
}

pub struct Redirect<'a> {
    pub replaces: &'a [String],
    pub unresolved: Mark,
    pub is_minimal: bool,
    pub is_all_compiled: bool,
}

impl Redirect<'_> {
    fn target_of(&self, source: Option<&str>, taken: Taken) -> Option<String> {
        let source = source?;
        let is_minimal = self.is_minimal && taken != Taken::Unseen;
        if source != PACKAGE && self.replaces.iter().all(|name| name != source) {
            return (source == TOOLKIT && is_minimal).then(|| format!("{HELPERS}/error-toolkit"));
        }
        let entry = match taken {
            _ if !self.is_all_compiled => "everything",
            Taken::Classes => "minimal",
            _ => "language",
        };
        Some(if is_minimal { format!("{HELPERS}/{entry}") } else { PACKAGE.into() }).filter(|target| target != source)
    }

    fn redirect_call(&self, call: &mut CallExpr, taken: Taken) {
        let (source, taken) = if call.callee.is_import() {
            (call.args.first().map(|first| &*first.expr), Taken::Unseen)
        } else {
            (required(call, self.unresolved), taken)
        };
        if let Some(target) = self.target_of(source.and_then(string_of), taken) {
            *call.args[0].expr = build::string(&target);
        }
    }
}

impl VisitMut for Redirect<'_> {
    fn visit_mut_module_decl(&mut self, declaration: &mut ModuleDecl) {
        let (source, taken) = match declaration {
            ModuleDecl::Import(import) => (Some(&mut *import.src), taken(import.specifiers.iter().map(imported_name))),
            ModuleDecl::ExportAll(export) => (Some(&mut *export.src), Taken::Unseen),
            ModuleDecl::ExportNamed(export) => (export.src.as_deref_mut(), Taken::Unseen),
            ModuleDecl::TsImportEquals(import) => {
                (import.module_ref.as_mut_ts_external_module_ref().map(|module| &mut module.expr), Taken::Anything)
            }
            _ => (None, Taken::Unseen),
        };
        if let Some(source) = source
            && let Some(target) = self.target_of(source.value.as_str(), taken)
        {
            *source = Str { span: source.span, ..target.as_str().into() };
        }
        declaration.visit_mut_children_with(self);
    }

    fn visit_mut_var_declarator(&mut self, declarator: &mut VarDeclarator) {
        if let Some(call) = declarator.init.as_mut().and_then(|init| init.as_mut_call()) {
            let names = declarator.name.as_object().map(|pattern| pattern.props.iter().map(destructured_name));
            self.redirect_call(call, names.map_or(Taken::Anything, taken));
        }
        declarator.visit_mut_children_with(self);
    }

    fn visit_mut_member_expr(&mut self, member: &mut MemberExpr) {
        let taken = taken([property_name(member)].into_iter());
        if let Some(call) = member.obj.as_mut_call() {
            self.redirect_call(call, taken);
        }
        member.visit_mut_children_with(self);
    }

    fn visit_mut_call_expr(&mut self, call: &mut CallExpr) {
        self.redirect_call(call, Taken::Unseen);
        call.visit_mut_children_with(self);
    }
}
