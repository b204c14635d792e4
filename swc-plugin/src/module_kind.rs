//! Whether a file takes `import` or `require`. SWC may parse CommonJS as a module, so the kind of program does not tell.

use swc_core::common::Mark;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

#[derive(Clone, Copy, PartialEq)]
pub enum ModuleKind {
    Module,
    CommonJs,
    /// A file that shows neither kind, or that asks which it is, as UMD does. It may run as a plain script.
    Unknown,
}

struct CommonJsUse {
    unresolved: Mark,
    is_used: bool,
    is_probed: bool,
}

impl CommonJsUse {
    fn is_common_js(&self, name: &Ident) -> bool {
        matches!(&*name.sym, "require" | "module" | "exports") && name.ctxt.outer() == self.unresolved
    }
}

impl Visit for CommonJsUse {
    fn visit_ident(&mut self, name: &Ident) {
        self.is_used |= self.is_common_js(name);
    }

    fn visit_unary_expr(&mut self, unary: &UnaryExpr) {
        self.is_probed |=
            unary.op == UnaryOp::TypeOf && unary.arg.as_ident().is_some_and(|name| self.is_common_js(name));
        unary.visit_children_with(self);
    }
}

fn is_module_syntax(declaration: &ModuleDecl) -> bool {
    match declaration {
        ModuleDecl::Import(import) => !import.type_only,
        other => !matches!(other, ModuleDecl::TsImportEquals(_) | ModuleDecl::TsNamespaceExport(_)),
    }
}

pub fn module_kind_of(program: &Program, filename: &str, unresolved: Mark) -> ModuleKind {
    let items = program.as_module().map_or(&[][..], |module| &module.body);
    let has = |test: fn(&ModuleDecl) -> bool| items.iter().filter_map(ModuleItem::as_module_decl).any(test);
    let ends_with = |extensions: [&str; 2]| extensions.iter().any(|extension| filename.ends_with(extension));

    if has(ModuleDecl::is_ts_export_assignment) {
        return ModuleKind::CommonJs;
    }
    // Such syntax in a .cts file is for a later step to convert, and that step converts an added import too.
    if has(is_module_syntax) {
        return ModuleKind::Module;
    }
    if ends_with([".mjs", ".mts"]) {
        // SWC aborts if a plugin turns a script into a module.
        return if program.is_module() { ModuleKind::Module } else { ModuleKind::Unknown };
    }
    if ends_with([".cjs", ".cts"]) || has(ModuleDecl::is_ts_import_equals) {
        return ModuleKind::CommonJs;
    }
    let mut common_js = CommonJsUse { unresolved, is_used: false, is_probed: false };
    program.visit_with(&mut common_js);
    if common_js.is_used && !common_js.is_probed { ModuleKind::CommonJs } else { ModuleKind::Unknown }
}
