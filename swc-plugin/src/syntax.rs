//! Questions about single nodes.

use swc_core::ecma::ast::*;

/// Looks through parentheses and type-only syntax.
pub fn bare(expr: &Expr) -> &Expr {
    match expr {
        Expr::Paren(ParenExpr { expr, .. })
        | Expr::TsAs(TsAsExpr { expr, .. })
        | Expr::TsSatisfies(TsSatisfiesExpr { expr, .. })
        | Expr::TsNonNull(TsNonNullExpr { expr, .. })
        | Expr::TsTypeAssertion(TsTypeAssertion { expr, .. })
        | Expr::TsConstAssertion(TsConstAssertion { expr, .. })
        | Expr::TsInstantiation(TsInstantiation { expr, .. }) => bare(expr),
        _ => expr,
    }
}

pub fn bare_mut(expr: &mut Expr) -> &mut Expr {
    match expr {
        Expr::Paren(ParenExpr { expr, .. })
        | Expr::TsAs(TsAsExpr { expr, .. })
        | Expr::TsSatisfies(TsSatisfiesExpr { expr, .. })
        | Expr::TsNonNull(TsNonNullExpr { expr, .. })
        | Expr::TsTypeAssertion(TsTypeAssertion { expr, .. })
        | Expr::TsConstAssertion(TsConstAssertion { expr, .. })
        | Expr::TsInstantiation(TsInstantiation { expr, .. }) => bare_mut(expr),
        _ => expr,
    }
}

pub fn string_of(expr: &Expr) -> Option<&str> {
    match bare(expr) {
        Expr::Lit(Lit::Str(text)) => text.value.as_str(),
        Expr::Tpl(template) if template.exprs.is_empty() => template.quasis.first()?.cooked.as_ref()?.as_str(),
        _ => None,
    }
}

/// The `name` of `a.name` or `a['name']`.
pub fn property_name(member: &MemberExpr) -> Option<&str> {
    match &member.prop {
        MemberProp::Ident(name) => Some(&name.sym),
        MemberProp::Computed(key) => string_of(&key.expr),
        _ => None,
    }
}

pub fn key_of(prop: &Prop) -> Option<&PropName> {
    match prop {
        Prop::KeyValue(KeyValueProp { key, .. })
        | Prop::Getter(GetterProp { key, .. })
        | Prop::Setter(SetterProp { key, .. })
        | Prop::Method(MethodProp { key, .. }) => Some(key),
        _ => None,
    }
}

pub fn key_of_mut(prop: &mut Prop) -> Option<&mut PropName> {
    match prop {
        Prop::KeyValue(KeyValueProp { key, .. })
        | Prop::Getter(GetterProp { key, .. })
        | Prop::Setter(SetterProp { key, .. })
        | Prop::Method(MethodProp { key, .. }) => Some(key),
        _ => None,
    }
}

/// A key's text, when it is written as a name or a string.
pub fn key_text(key: &PropName) -> Option<&str> {
    match key {
        PropName::Ident(name) => Some(&name.sym),
        PropName::Str(text) => text.value.as_str(),
        _ => None,
    }
}

pub fn key_name(prop: &Prop) -> Option<&str> {
    match prop {
        Prop::Shorthand(name) => Some(&name.sym),
        _ => key_text(key_of(prop)?),
    }
}

/// The text of a key such as `0`.
pub fn integer_key(prop: &Prop) -> Option<String> {
    let value = key_of(prop)?.as_num()?.value;
    (value.fract() == 0.0 && value < 2f64.powi(53)).then(|| value.to_string())
}

pub fn callee_of(call: &CallExpr) -> Option<&Expr> {
    call.callee.as_expr().map(|callee| bare(callee))
}

/// Whether the expression gives a primitive whatever its operands are.
pub fn is_primitive(expr: &Expr) -> bool {
    match bare(expr) {
        Expr::Lit(literal) => !literal.is_regex(),
        Expr::Bin(binary) => !binary.op.may_short_circuit(),
        Expr::Tpl(_) | Expr::Unary(_) | Expr::Update(_) => true,
        _ => false,
    }
}

/// Whether the expression gives a primitive or a new object, and so cannot be an instance or a view.
pub fn is_fresh(expr: &Expr) -> bool {
    is_primitive(expr)
        || matches!(
            bare(expr),
            Expr::Object(_) | Expr::Array(_) | Expr::Fn(_) | Expr::Arrow(_) | Expr::Class(_) | Expr::Lit(_)
        )
}

pub fn is_directive(stmt: &Stmt) -> bool {
    stmt.as_expr().is_some_and(|stmt| matches!(&*stmt.expr, Expr::Lit(Lit::Str(_))))
}
