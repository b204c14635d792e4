use swc_core::common::Mark;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

use crate::build;
use crate::recognise::{PACKAGE, required};
use crate::syntax::string_of;

/// Points the imports of the replaced modules at Classwright.
pub struct Redirect<'a> {
    pub replaces: &'a [String],
    pub unresolved: Mark,
}

impl Redirect<'_> {
    fn is_replaced(&self, source: Option<&str>) -> bool {
        self.replaces.iter().any(|name| Some(name.as_str()) == source)
    }
}

impl VisitMut for Redirect<'_> {
    fn visit_mut_module_decl(&mut self, declaration: &mut ModuleDecl) {
        let source = match declaration {
            ModuleDecl::Import(import) => Some(&mut *import.src),
            ModuleDecl::ExportAll(export) => Some(&mut *export.src),
            ModuleDecl::ExportNamed(export) => export.src.as_deref_mut(),
            ModuleDecl::TsImportEquals(import) => {
                import.module_ref.as_mut_ts_external_module_ref().map(|module| &mut module.expr)
            }
            _ => None,
        };
        if let Some(source) = source.filter(|source| self.is_replaced(source.value.as_str())) {
            *source = Str { span: source.span, ..PACKAGE.into() };
        }
        declaration.visit_mut_children_with(self);
    }

    fn visit_mut_call_expr(&mut self, call: &mut CallExpr) {
        let source = if call.callee.is_import() {
            call.args.first().map(|first| &*first.expr)
        } else {
            required(call, self.unresolved)
        };
        if self.is_replaced(source.and_then(string_of)) {
            *call.args[0].expr = build::string(PACKAGE);
        }
        call.visit_mut_children_with(self);
    }
}
