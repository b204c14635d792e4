//! What runs when a class is defined, which decides whether it can be wrapped, and whether a bundler may drop it.

use swc_core::atoms::Atom;
use swc_core::common::comments::Comments;
use swc_core::common::{BytePos, Spanned};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

pub fn is_decorated(class: &Class) -> bool {
    let has_decorators = |member: &ClassMember| match member {
        ClassMember::ClassProp(field) => !field.decorators.is_empty(),
        ClassMember::PrivateProp(field) => !field.decorators.is_empty(),
        ClassMember::Method(method) => !method.function.decorators.is_empty(),
        ClassMember::PrivateMethod(method) => !method.function.decorators.is_empty(),
        ClassMember::AutoAccessor(accessor) => !accessor.decorators.is_empty(),
        ClassMember::Constructor(constructor) => constructor.params.iter().any(|param| match param {
            ParamOrTsParamProp::TsParamProp(property) => !property.decorators.is_empty(),
            other => other.as_param().is_some_and(|param| !param.decorators.is_empty()),
        }),
        _ => false,
    };
    !class.decorators.is_empty() || class.body.iter().any(has_decorators)
}

/// Goes through a class's keys and static code. Functions and instance fields run later.
struct Definition<'a> {
    test: &'a dyn Fn(&Expr) -> bool,
    found: bool,
}

impl Visit for Definition<'_> {
    fn visit_function(&mut self, _: &Function) {}

    fn visit_arrow_expr(&mut self, _: &ArrowExpr) {}

    fn visit_constructor(&mut self, _: &Constructor) {}

    fn visit_class_prop(&mut self, field: &ClassProp) {
        if field.is_static { field.visit_children_with(self) } else { field.key.visit_with(self) }
    }

    fn visit_private_prop(&mut self, field: &PrivateProp) {
        if field.is_static {
            field.visit_children_with(self);
        }
    }

    fn visit_expr(&mut self, expr: &Expr) {
        self.found |= (self.test)(expr);
        expr.visit_children_with(self);
    }
}

fn runs_at_definition(class: &Class, test: &dyn Fn(&Expr) -> bool) -> bool {
    let mut definition = Definition { test, found: false };
    class.body.visit_with(&mut definition);
    definition.found
}

/// `Comments::has_flag` takes the comments from the host, and they do not come back.
pub fn is_marked_pure(start: BytePos, comments: &dyn Comments) -> bool {
    comments.get_leading(start).into_iter().flatten().any(|comment| comment.text.contains("__PURE__"))
}

pub fn has_effects(class: &Class, comments: &dyn Comments) -> bool {
    let has_own_effects = |class: &Class| is_decorated(class) || class.body.iter().any(ClassMember::is_static_block);
    let is_effect = |expr: &Expr| match expr {
        Expr::Call(_) | Expr::New(_) => !is_marked_pure(expr.span_lo(), comments),
        Expr::OptChain(chain) => chain.base.is_call(),
        Expr::Class(inner) => has_own_effects(&inner.class),
        _ => matches!(expr, Expr::TaggedTpl(_) | Expr::Assign(_) | Expr::Update(_)),
    };
    has_own_effects(class) || runs_at_definition(class, &is_effect)
}

struct Mentions<'a> {
    name: Option<&'a Atom>,
    counts_this: bool,
    found: bool,
}

impl Visit for Mentions<'_> {
    fn visit_this_expr(&mut self, _: &ThisExpr) {
        self.found |= self.counts_this;
    }

    fn visit_ident(&mut self, name: &Ident) {
        self.found |= Some(&name.sym) == self.name;
    }
}

pub fn mentions(value: &Expr, name: Option<&Atom>, counts_this: bool) -> bool {
    let mut search = Mentions { name, counts_this, found: false };
    value.visit_with(&mut search);
    search.found
}

/// The body moves into a function, and the parent out of the scope of a class expression's own name.
pub fn can_wrap(class: &Class, expression_name: Option<&Atom>) -> bool {
    !class.super_class.as_deref().is_some_and(|parent| mentions(parent, expression_name, false))
        && !runs_at_definition(class, &|expr| matches!(expr, Expr::Await(_) | Expr::Yield(_)))
}
