//! Gathers what a file says about its classes: their names, their parents, and what each binding is made from.

use std::collections::{HashMap, HashSet};

use swc_core::atoms::Atom;
use swc_core::common::{BytePos, Span, Spanned};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use super::constructor::{has_constructor, may_return_object};
use super::names::{Names, member_name};
use crate::syntax::{bare, callee_of, key_text, property_name};

pub const FORMAT_1_BASE: &str = "errorBaseV1";

/// A class is boxed, so its address stays the same while the tree around it changes.
pub type ClassKey = *const Class;

pub fn key_of(class: &Class) -> ClassKey {
    class
}

/// Something that is likely to be an error if anything that it is made from is.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Source {
    /// A name that ends in Error or Exception, or a comment.
    Sign,
    Binding(Id),
    Class(ClassKey),
}

#[derive(Default)]
pub struct Found {
    pub names: Names,
    /// Where a comment about the class may stand.
    pub starts: Vec<BytePos>,
    pub is_declaration: bool,
    pub has_constructor: bool,
    pub may_return_object: bool,
    pub has_decorators: bool,
    pub has_parent: bool,
    pub parent: Option<Id>,
    /// The function that gives the parent, which shows whether the class was repaired before.
    pub parent_callee: Option<Expr>,
    /// The `repair` of `extends repair.base`, which shows that too.
    pub base_holder: Option<Id>,
}

#[derive(Default)]
pub struct Survey {
    pub classes: HashMap<ClassKey, Found>,
    /// What is made from each source.
    pub products: HashMap<Source, Vec<Source>>,
    pub declarations: HashMap<Id, ClassKey>,
    /// The bindings of the helper that wraps a parent.
    pub base_helpers: HashSet<Id>,
    /// The bindings whose `finish` is used.
    pub finishers: HashSet<Id>,
    pub namespaces: HashSet<Atom>,
    /// The bindings that are given another value somewhere.
    pub reassigned: HashSet<Id>,
    initialised: HashSet<Id>,
    /// By the start of a statement: the end of the token before it, which holds the comments on that token's line.
    pub preceding: HashMap<BytePos, BytePos>,
}

pub fn sounds_like_error(name: &str) -> bool {
    name.ends_with("Error") || name.ends_with("Exception")
}

/// The class that is the value of `expr`, even through assignments.
fn class_in(expr: &Expr) -> Option<&Class> {
    match bare(expr) {
        Expr::Class(class) => Some(&class.class),
        Expr::Assign(assignment) => class_in(&assignment.right),
        _ => None,
    }
}

/// SWC writes a decorated class expression as `(class {...}, _class)` before a plugin sees it.
fn undecorated(expr: &Expr) -> &Expr {
    let is_temporary = |name: &Ident| name.sym.trim_end_matches(|last: char| last.is_ascii_digit()) == "_class";
    match bare(expr).as_seq().map(|sequence| &sequence.exprs[..]) {
        Some([class, result]) if result.as_ident().is_some_and(is_temporary) => class,
        _ => bare(expr),
    }
}

struct Targets<'a>(&'a mut HashSet<Id>);

impl Visit for Targets<'_> {
    fn visit_binding_ident(&mut self, name: &BindingIdent) {
        self.0.insert(name.to_id());
    }
}

impl Survey {
    fn found(&mut self, class: &Class) -> &mut Found {
        self.classes.entry(key_of(class)).or_default()
    }

    fn derive(&mut self, product: &Source, source: Source) {
        self.products.entry(source).or_default().push(product.clone());
    }

    fn derive_from(&mut self, product: &Source, expr: &Expr) {
        match bare(expr) {
            Expr::Ident(name) if sounds_like_error(&name.sym) => self.derive(product, Source::Sign),
            Expr::Ident(name) => self.derive(product, Source::Binding(name.to_id())),
            Expr::Class(class) => self.derive(product, Source::Class(key_of(&class.class))),
            Expr::Member(member) if property_name(member).is_some_and(sounds_like_error) => {
                self.derive(product, Source::Sign)
            }
            // Compilers keep a decorated class's parent in a variable.
            Expr::Assign(assignment) => self.derive_from(product, &assignment.right),
            // `mixin(Error)`, `defineError(...)`, `Class.extend(Error, {...})` and `HttpError.extend({...})`.
            Expr::Call(call) => {
                let callee = callee_of(call);
                let receiver = callee.and_then(Expr::as_member).map(|member| &*member.obj);
                for part in callee.into_iter().chain(receiver).chain(call.args.iter().map(|arg| &*arg.expr)) {
                    self.derive_from(product, part);
                }
            }
            _ => {}
        }
    }

    /// `original` is the name that a binding has where it comes from, as `a` in `import { a as b }`.
    fn rename(&mut self, local: &Ident, original: &str) {
        if original == FORMAT_1_BASE {
            self.base_helpers.insert(local.to_id());
        } else if sounds_like_error(original) {
            self.derive(&Source::Binding(local.to_id()), Source::Sign);
        }
    }

    fn place(&mut self, value: &Expr, start: Span, names: impl FnOnce() -> Names) {
        if let Expr::Class(class) = undecorated(value) {
            self.found(&class.class).names = names();
        }
        self.may_comment(class_in(value), start);
    }

    fn may_comment(&mut self, class: Option<&Class>, start: Span) {
        if let Some(class) = class {
            self.found(class).starts.push(start.lo);
        }
    }

    fn may_comment_variables(&mut self, declaration: &VarDecl, start: Span) {
        for declarator in &declaration.decls {
            self.may_comment(declarator.init.as_deref().and_then(class_in), start);
        }
    }

    fn link_statements(&mut self, statements: &[impl Spanned]) {
        self.preceding.extend(statements.windows(2).map(|pair| (pair[1].span_lo(), pair[0].span_hi())));
    }

    fn link_block(&mut self, block: Span, stmts: &[Stmt]) {
        self.preceding.extend(stmts.first().map(|first| (first.span_lo(), block.lo + BytePos(1))));
    }

    fn declare(&mut self, name: &Ident, class: &Class) {
        self.found(class).names = Names::own(name);
        self.declarations.insert(name.to_id(), key_of(class));
        self.derive(&Source::Binding(name.to_id()), Source::Class(key_of(class)));
    }
}

impl Visit for Survey {
    fn visit_module_items(&mut self, items: &[ModuleItem]) {
        self.link_statements(items);
        items.visit_children_with(self);
    }

    fn visit_stmts(&mut self, stmts: &[Stmt]) {
        self.link_statements(stmts);
        stmts.visit_children_with(self);
    }

    fn visit_block_stmt(&mut self, block: &BlockStmt) {
        block.visit_children_with(self);
        self.link_block(block.span, &block.stmts);
    }

    #[cfg(feature = "swc_1_16")]
    fn visit_function_body(&mut self, body: &FunctionBody) {
        body.visit_children_with(self);
        self.link_block(body.span, &body.stmts);
    }

    fn visit_assign_target(&mut self, target: &AssignTarget) {
        self.reassigned.extend(target.as_ident().map(BindingIdent::to_id));
        if let AssignTarget::Pat(pattern) = target {
            pattern.visit_with(&mut Targets(&mut self.reassigned));
        }
        target.visit_children_with(self);
    }

    fn visit_class(&mut self, class: &Class) {
        if let Some(parent) = class.super_class.as_deref().map(bare).filter(|parent| !parent.is_lit()) {
            let callee = parent.as_call().and_then(callee_of);
            // CommonJS output calls an import as `(0, helpers.name)(...)`.
            let callee =
                callee.map(|callee| callee.as_seq().and_then(|seq| seq.exprs.last()).map_or(callee, |last| last));
            let found = self.found(class);
            found.has_parent = true;
            found.has_constructor = has_constructor(class);
            found.may_return_object = may_return_object(class);
            found.has_decorators = !class.decorators.is_empty();
            let base = parent.as_member().filter(|member| property_name(member) == Some("base"));
            found.base_holder = base.and_then(|base| base.obj.as_ident()).map(Ident::to_id);
            found.starts.push(class.span.lo);
            found.parent = parent.as_ident().map(Ident::to_id);
            found.parent_callee = callee.filter(|callee| callee.is_ident() || callee.is_member()).cloned();
            self.derive_from(&Source::Class(key_of(class)), parent);
        }
        class.visit_children_with(self);
    }

    fn visit_member_expr(&mut self, member: &MemberExpr) {
        if property_name(member) == Some("finish") {
            self.finishers.extend(member.obj.as_ident().map(Ident::to_id));
        }
        member.visit_children_with(self);
    }

    fn visit_class_decl(&mut self, declaration: &ClassDecl) {
        if !declaration.declare {
            self.declare(&declaration.ident, &declaration.class);
            self.found(&declaration.class).is_declaration = true;
            declaration.class.visit_with(self);
        }
    }

    fn visit_class_expr(&mut self, expr: &ClassExpr) {
        if let Some(name) = &expr.ident {
            self.declare(name, &expr.class);
        }
        expr.class.visit_with(self);
    }

    fn visit_ts_module_decl(&mut self, namespace: &TsModuleDecl) {
        self.namespaces.extend(namespace.id.as_ident().map(|name| name.sym.clone()));
        if !namespace.declare {
            namespace.visit_children_with(self);
        }
    }

    fn visit_import_named_specifier(&mut self, specifier: &ImportNamedSpecifier) {
        let original: Atom =
            specifier.imported.as_ref().map_or(specifier.local.sym.clone(), |name| name.atom().into_owned());
        self.rename(&specifier.local, &original);
    }

    fn visit_key_value_pat_prop(&mut self, property: &KeyValuePatProp) {
        if let (Some(original), Pat::Ident(local)) = (key_text(&property.key), &*property.value) {
            self.rename(local, original);
        }
        property.visit_children_with(self);
    }

    fn visit_var_decl(&mut self, declaration: &VarDecl) {
        self.may_comment_variables(declaration, declaration.span);
        declaration.visit_children_with(self);
    }

    fn visit_var_declarator(&mut self, declarator: &VarDeclarator) {
        if let (Pat::Ident(local), Some(init)) = (&declarator.name, &declarator.init) {
            self.place(init, declarator.span, || Names::from_pattern(&declarator.name, true));
            let class = init.unwrap_parens().as_class().map(|expr| key_of(&expr.class));
            if !self.initialised.insert(local.to_id()) {
                self.reassigned.insert(local.to_id());
            }
            self.declarations.extend(class.map(|class| (local.to_id(), class)));
            self.derive_from(&Source::Binding(local.to_id()), init);
            if let Some(original) = bare(init).as_member().and_then(property_name) {
                self.rename(local, original);
            }
        }
        declarator.visit_children_with(self);
    }

    fn visit_assign_expr(&mut self, assignment: &AssignExpr) {
        self.place(&assignment.right, assignment.span, || Names::from_target(&assignment.left));
        assignment.visit_children_with(self);
    }

    fn visit_assign_pat(&mut self, pattern: &AssignPat) {
        self.place(&pattern.right, pattern.span, || Names::from_pattern(&pattern.left, false));
        pattern.visit_children_with(self);
    }

    fn visit_assign_pat_prop(&mut self, pattern: &AssignPatProp) {
        if let Some(value) = &pattern.value {
            self.place(value, pattern.span, || Names::from_variable(&pattern.key, false));
        }
        pattern.visit_children_with(self);
    }

    fn visit_key_value_prop(&mut self, property: &KeyValueProp) {
        self.place(&property.value, property.key.span(), || Names::from_place(member_name(&property.key)));
        property.visit_children_with(self);
    }

    fn visit_class_prop(&mut self, field: &ClassProp) {
        if let Some(value) = &field.value {
            self.place(value, field.span, || Names::from_place(member_name(&field.key)));
        }
        field.visit_children_with(self);
    }

    fn visit_private_prop(&mut self, field: &PrivateProp) {
        if let Some(value) = &field.value {
            self.place(value, field.span, || Names::from_place(None));
        }
        field.visit_children_with(self);
    }

    fn visit_export_decl(&mut self, export: &ExportDecl) {
        match &export.decl {
            Decl::Class(declaration) => self.may_comment(Some(&declaration.class), export.span),
            Decl::Var(declaration) => self.may_comment_variables(declaration, export.span),
            _ => {}
        }
        export.visit_children_with(self);
    }

    fn visit_export_default_decl(&mut self, export: &ExportDefaultDecl) {
        if let DefaultDecl::Class(expr) = &export.decl {
            let found = self.found(&expr.class);
            (found.names, found.is_declaration) = (Names::default_export(), true);
            self.may_comment(Some(&expr.class), export.span);
        }
        export.visit_children_with(self);
    }

    fn visit_export_default_expr(&mut self, export: &ExportDefaultExpr) {
        self.place(&export.expr, export.span, Names::default_export);
        export.visit_children_with(self);
    }
}
