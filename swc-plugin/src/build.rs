//! Short ways to make nodes, which Babel has in `@babel/types`.

use swc_core::common::{DUMMY_SP, Span};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

pub fn this() -> Expr {
    ThisExpr { span: DUMMY_SP }.into()
}

pub fn string(text: &str) -> Expr {
    Lit::Str(text.into()).into()
}

pub fn number(value: u32) -> Expr {
    Lit::Num(f64::from(value).into()).into()
}

pub fn array(items: impl IntoIterator<Item = Expr>) -> Expr {
    ArrayLit { span: DUMMY_SP, elems: items.into_iter().map(|item| Some(item.into())).collect() }.into()
}

pub fn object(props: impl IntoIterator<Item = Prop>) -> Expr {
    ObjectLit { span: DUMMY_SP, props: props.into_iter().map(|prop| PropOrSpread::Prop(Box::new(prop))).collect() }
        .into()
}

pub fn call(callee: impl Into<Expr>, args: impl IntoIterator<Item = Expr>) -> Expr {
    let callee = Callee::Expr(Box::new(callee.into()));
    CallExpr { callee, args: args.into_iter().map(Into::into).collect(), ..Default::default() }.into()
}

pub fn is_reserved(name: &str) -> bool {
    name.is_reserved_in_any()
}

fn is_plain_name(name: &str) -> bool {
    let is_word = name.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_' || letter == '$');
    is_word && name.starts_with(|first: char| !first.is_ascii_digit()) && !is_reserved(name)
}

/// An object literal's key, in a form that ES3 accepts.
pub fn key(name: &str, span: Span) -> PropName {
    if is_plain_name(name) { IdentName::new(name.into(), span).into() } else { Str { span, ..name.into() }.into() }
}

pub fn computed(key: impl Into<Expr>, span: Span) -> MemberProp {
    MemberProp::Computed(ComputedPropName { span, expr: Box::new(key.into()) })
}

/// `object[key]`
pub fn index(object: impl Into<Expr>, key: impl Into<Expr>) -> MemberExpr {
    MemberExpr { span: DUMMY_SP, obj: Box::new(object.into()), prop: computed(key, DUMMY_SP) }
}

/// `object.name`, in a form that ES3 accepts.
pub fn member(object: impl Into<Expr>, name: &str) -> MemberExpr {
    if !is_plain_name(name) {
        return index(object, string(name));
    }
    MemberExpr { span: DUMMY_SP, obj: Box::new(object.into()), prop: IdentName::new(name.into(), DUMMY_SP).into() }
}

pub fn and(left: Expr, right: Expr) -> Expr {
    BinExpr { span: DUMMY_SP, op: BinaryOp::LogicalAnd, left: Box::new(left), right: Box::new(right) }.into()
}

/// `value != null`.
pub fn is_present(value: Expr) -> Expr {
    let null = Null { span: DUMMY_SP }.into();
    BinExpr { span: DUMMY_SP, op: BinaryOp::NotEq, left: Box::new(value), right: null }.into()
}

/// Takes the positions off a copy of the user's code, which coverage tools would otherwise count as a line of theirs.
pub fn unmapped(mut expr: Expr) -> Expr {
    struct DropSpans;
    impl VisitMut for DropSpans {
        fn visit_mut_span(&mut self, span: &mut Span) {
            *span = DUMMY_SP;
        }
    }
    expr.visit_mut_with(&mut DropSpans);
    expr
}

pub fn conditional(test: Expr, yes: Expr, no: Expr) -> Expr {
    CondExpr { span: DUMMY_SP, test: Box::new(test), cons: Box::new(yes), alt: Box::new(no) }.into()
}

pub fn statement(expr: Expr) -> Stmt {
    ExprStmt { span: DUMMY_SP, expr: Box::new(expr) }.into()
}

pub fn returning(expr: Expr) -> Stmt {
    ReturnStmt { span: DUMMY_SP, arg: Some(Box::new(expr)) }.into()
}

pub fn var(name: Ident, init: Expr) -> Stmt {
    let declarator = VarDeclarator { span: DUMMY_SP, name: name.into(), init: Some(Box::new(init)), definite: false };
    VarDecl { kind: VarDeclKind::Var, decls: vec![declarator], ..Default::default() }.into()
}
