//! Marks `defineError('Name', ...)` as pure, so that a bundler can drop a class that nothing uses.

use swc_core::common::comments::Comments;
use swc_core::ecma::ast::*;

use super::definition::is_marked_pure;
use crate::syntax::{bare, callee_of, string_of};

fn imported_names(module: &Module) -> Vec<Id> {
    let imports = module.body.iter().filter_map(|item| item.as_module_decl()?.as_import());
    let is_define_error = |specifier: &&ImportNamedSpecifier| {
        specifier.imported.as_ref().map_or(specifier.local.sym.clone(), |name| name.atom().into_owned())
            == "defineError"
    };
    imports
        .filter(|import| import.src.value.as_str() == Some("classwright/errors"))
        .flat_map(|import| import.specifiers.iter().filter_map(ImportSpecifier::as_named))
        .filter(is_define_error)
        .map(|specifier| specifier.local.to_id())
        .collect()
}

fn variables_of(item: &ModuleItem) -> Option<&[VarDeclarator]> {
    let declaration = match item {
        ModuleItem::ModuleDecl(ModuleDecl::ExportDecl(export)) => &export.decl,
        other => other.as_stmt()?.as_decl()?,
    };
    Some(&declaration.as_var()?.decls)
}

/// Comments live in the host, so the tree stays as it is.
pub fn mark_defined_errors(program: &Program, comments: &dyn Comments) {
    let Some(module) = program.as_module() else { return };
    let locals = imported_names(module);
    let variables = module.body.iter().filter_map(variables_of).flatten();
    for call in variables.filter_map(|variable| bare(variable.init.as_deref()?).as_call()) {
        let is_define_error =
            callee_of(call).and_then(Expr::as_ident).is_some_and(|name| locals.contains(&name.to_id()));
        // A dotted name registers its class, for stored errors to find.
        let is_undotted =
            call.args.first().and_then(|name| string_of(&name.expr)).is_some_and(|name| !name.contains('.'));
        if is_define_error && is_undotted && !is_marked_pure(call.span.lo, comments) {
            comments.add_pure_comment(call.span.lo);
        }
    }
}
