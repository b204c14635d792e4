//! References to the exports of classwright/helpers and its narrow entries.

use std::collections::BTreeMap;

use swc_core::common::{DUMMY_SP, Span, SyntaxContext};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use crate::build;
use crate::file::File;
use crate::links::fresh_scope;
use crate::module_kind::{ModuleKind, module_kind_of};
use crate::names::Names;
use crate::recognise::{PACKAGE, required};
use crate::syntax::{callee_of, is_directive, property_name, string_of};

/// Finds the outermost functions that require the package for themselves, or are factories of `jest.mock`.
struct MovingFunctions<'a> {
    file: &'a File<'a>,
    outermost: Option<Span>,
    found: Vec<Span>,
}

impl MovingFunctions<'_> {
    fn enter(&mut self, span: Span, function: &impl VisitWith<Self>) {
        let outer = self.outermost;
        self.outermost = outer.or(Some(span));
        function.visit_children_with(self);
        self.outermost = outer;
    }
}

/// babel-jest refuses a factory that uses a variable from outside it.
fn is_jest_mock(call: &CallExpr) -> bool {
    callee_of(call)
        .and_then(Expr::as_member)
        .is_some_and(|callee| callee.obj.is_ident_ref_to("jest") && property_name(callee) == Some("mock"))
}

impl Visit for MovingFunctions<'_> {
    fn visit_function(&mut self, function: &Function) {
        self.enter(function.span, function);
    }

    fn visit_arrow_expr(&mut self, function: &ArrowExpr) {
        self.enter(function.span, function);
    }

    fn visit_constructor(&mut self, function: &Constructor) {
        self.enter(function.span, function);
    }

    fn visit_call_expr(&mut self, call: &CallExpr) {
        let is_package = |name: &str| name == PACKAGE || self.file.options.replaces.iter().any(|other| other == name);
        if required(call, self.file.unresolved).and_then(string_of).is_some_and(is_package) {
            self.found.extend(self.outermost);
        } else if self.outermost.is_none() && is_jest_mock(call) {
            self.found.push(call.span);
        }
        call.visit_children_with(self);
    }
}

pub struct HelperImports<'a> {
    file: &'a File<'a>,
    moving: Vec<Span>,
    /// By module, in the order of first use: the local name of each export.
    locals: Vec<(String, BTreeMap<String, Ident>)>,
}

impl<'a> HelperImports<'a> {
    pub fn new(program: &Program, file: &'a File<'a>) -> Self {
        let mut moving = MovingFunctions { file, outermost: None, found: Vec::new() };
        program.visit_with(&mut moving);
        HelperImports { file, moving: moving.found, locals: Vec::new() }
    }

    /// An expression for the export `name` of `source`, for use at `place`. A function that requires the package for
    /// itself may be hoisted above the file's imports, or run apart from them, so it requires the helper too.
    pub fn reference(&mut self, source: &str, name: &str, place: Span, names: &mut Names) -> Expr {
        if self.moving.iter().any(|function| function.lo <= place.lo && place.hi <= function.hi) {
            return self.required(source, name);
        }
        let at = self.locals.iter().position(|(known, _)| known == source).unwrap_or_else(|| {
            self.locals.push((source.into(), BTreeMap::new()));
            self.locals.len() - 1
        });
        let local = self.locals[at].1.entry(name.into()).or_insert_with(|| {
            let hint = name.rsplit_once('V').filter(|(_, version)| version.parse::<u32>().is_ok());
            let local = names.name_for(format!("{source} {name}"), hint.map_or(name, |(stem, _)| stem));
            Ident::new(local, DUMMY_SP, fresh_scope())
        });
        local.clone().into()
    }

    /// Binds what was referred to, at the top of the file.
    pub fn finish(self, program: &mut Program) {
        if self.locals.is_empty() {
            return;
        }
        let takes_import = module_kind_of(program, self.file.name, self.file.unresolved) == ModuleKind::Module;
        let items = self
            .locals
            .iter()
            .map(|(source, locals)| if takes_import { import(source, locals) } else { self.require(source, locals) });
        prepend(program, items.collect());
    }

    fn required(&self, source: &str, name: &str) -> Expr {
        let require = Ident::new("require".into(), DUMMY_SP, SyntaxContext::empty().apply_mark(self.file.unresolved));
        build::member(build::call(require, [build::string(source)]), name).into()
    }

    fn require(&self, source: &str, locals: &BTreeMap<String, Ident>) -> ModuleItem {
        let variable = |(name, local): (&String, &Ident)| VarDeclarator {
            span: DUMMY_SP,
            name: local.clone().into(),
            init: Some(Box::new(self.required(source, name))),
            definite: false,
        };
        let decls = locals.iter().map(variable).collect();
        Stmt::from(VarDecl { kind: VarDeclKind::Var, decls, ..Default::default() }).into()
    }
}

fn import(source: &str, locals: &BTreeMap<String, Ident>) -> ModuleItem {
    let specifier = |(name, local): (&String, &Ident)| {
        let imported = Some(Ident::new_no_ctxt(name.as_str().into(), DUMMY_SP).into());
        ImportNamedSpecifier { span: DUMMY_SP, local: local.clone(), imported, is_type_only: false }.into()
    };
    ImportDecl {
        span: DUMMY_SP,
        specifiers: locals.iter().map(specifier).collect(),
        src: Box::new(source.into()),
        type_only: false,
        with: None,
        phase: Default::default(),
    }
    .into()
}

/// Puts `items` at the top of the file, after its directives.
pub fn prepend(program: &mut Program, items: Vec<ModuleItem>) {
    if let Program::Script(script) = program {
        let at = script.body.iter().take_while(|stmt| is_directive(stmt)).count();
        script.body.splice(at..at, items.into_iter().filter_map(ModuleItem::stmt));
    } else if let Program::Module(module) = program {
        let at = module.body.iter().take_while(|item| item.as_stmt().is_some_and(is_directive)).count();
        module.body.splice(at..at, items);
    }
}
