use swc_core::common::{DUMMY_SP, Mark, SyntaxContext};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use crate::build;
use crate::recognise::HELPERS;
use crate::syntax::is_directive;

struct CommonJsUse {
    unresolved: Mark,
    found: bool,
}

impl Visit for CommonJsUse {
    fn visit_ident(&mut self, name: &Ident) {
        self.found |= matches!(&*name.sym, "require" | "module" | "exports") && name.ctxt.outer() == self.unresolved;
    }

    fn visit_ts_import_equals_decl(&mut self, _: &TsImportEqualsDecl) {
        self.found = true;
    }
}

fn is_module_syntax(declaration: &ModuleDecl) -> bool {
    match declaration {
        ModuleDecl::Import(import) => !import.type_only,
        other => !matches!(other, ModuleDecl::TsImportEquals(_) | ModuleDecl::TsNamespaceExport(_)),
    }
}

/// SWC may parse a CommonJS file as a module, so the kind of program alone does not tell.
fn takes_import(module: &Module, unresolved: Mark) -> bool {
    let declarations = || module.body.iter().filter_map(ModuleItem::as_module_decl);
    if declarations().any(ModuleDecl::is_ts_export_assignment) {
        return false;
    }
    declarations().any(is_module_syntax) || {
        let mut common_js = CommonJsUse { unresolved, found: false };
        module.visit_with(&mut common_js);
        !common_js.found
    }
}

/// Binds `local` to an export of classwright/helpers, at the top of the file.
pub fn import_helper(program: &mut Program, unresolved: Mark, helper: &str, local: Ident) {
    let require = Ident::new("require".into(), DUMMY_SP, SyntaxContext::empty().apply_mark(unresolved));
    let required =
        build::var(local.clone(), build::member(build::call(require, [build::string(HELPERS)]), helper).into());
    if let Program::Script(script) = program {
        script.body.insert(script.body.iter().take_while(|stmt| is_directive(stmt)).count(), required);
    } else if let Program::Module(module) = program {
        let imported = Some(Ident::new_no_ctxt(helper.into(), DUMMY_SP).into());
        let import = ImportDecl {
            span: DUMMY_SP,
            specifiers: vec![ImportNamedSpecifier { span: DUMMY_SP, local, imported, is_type_only: false }.into()],
            src: Box::new(HELPERS.into()),
            type_only: false,
            with: None,
            phase: Default::default(),
        };
        let item = if takes_import(module, unresolved) { import.into() } else { required.into() };
        module
            .body
            .insert(module.body.iter().take_while(|item| item.as_stmt().is_some_and(is_directive)).count(), item);
    }
}
