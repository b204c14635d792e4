//! Reads a definition's object literal into members.

use std::collections::HashMap;

use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::*;

use crate::compat::{FunctionParts, accessor_parts, function_parts};
use crate::diagnostics::NotLowered;
use crate::flags::{ACCESSOR, METHOD};
use crate::syntax::{bare, bare_mut, integer_key, is_primitive, key_name, key_of, string_of};

pub struct Member {
    pub key: String,
    pub key_span: Span,
    /// The parsed key, filled in by the checks. `__name` has no flags.
    pub name: String,
    pub flags: u32,
    /// The name, made unique where `weak` allows one twice.
    pub id: String,
    /// One node, or an accessor's two. They are copies, so the literal stays whole if lowering is refused.
    pub nodes: Vec<Prop>,
}

pub struct Members {
    pub members: Vec<Member>,
    /// Set when the literal does not show all its members plainly.
    pub obstacle: Option<NotLowered>,
}

fn key_span(prop: &Prop) -> Span {
    key_of(prop).map_or(prop.span(), Spanned::span)
}

fn copy_of(prop: &Prop) -> Prop {
    match prop {
        Prop::Shorthand(name) => {
            KeyValueProp { key: IdentName::from(name.clone()).into(), value: name.clone().into() }.into()
        }
        _ => prop.clone(),
    }
}

pub fn read_members(object: &ObjectLit) -> Members {
    let mut read = Members { members: Vec::new(), obstacle: None };
    let mut positions = HashMap::new();
    for node in &object.props {
        let mut refuse = |reason, span| read.obstacle = read.obstacle.or(Some(NotLowered { reason, span }));
        let Some(prop) = node.as_prop() else {
            refuse("it has a spread", node.span());
            continue;
        };
        let span = key_span(prop);
        let integer = integer_key(prop);
        match key_name(prop).or(integer.as_deref()) {
            None => refuse("it has a computed key", span),
            Some("__proto__") if prop.is_key_value() => refuse("it sets its own __proto__", span),
            Some(key) => {
                let position = *positions.entry(key.to_owned()).or_insert(read.members.len());
                let Some(earlier) = read.members.get_mut(position) else {
                    read.members.push(Member {
                        key: key.into(),
                        key_span: span,
                        name: key.into(),
                        flags: 0,
                        id: key.into(),
                        nodes: vec![copy_of(prop)],
                    });
                    continue;
                };
                match (earlier.nodes.as_slice(), &**prop) {
                    ([Prop::Getter(_)], Prop::Setter(_)) | ([Prop::Setter(_)], Prop::Getter(_)) => {
                        earlier.nodes.push(copy_of(prop))
                    }
                    _ => refuse("it repeats a key", span),
                }
            }
        }
    }
    read
}

/// The function written in place, if any. An arrow does not count: its `this` is not the class's.
pub fn function_of(prop: &mut Prop) -> Option<FunctionParts<'_>> {
    match prop {
        Prop::Method(method) => function_parts(&mut method.function),
        Prop::KeyValue(pair) => function_parts(&mut bare_mut(&mut pair.value).as_mut_fn_expr()?.function),
        _ => accessor_parts(prop),
    }
}

impl Member {
    pub fn has(&self, flags: u32) -> bool {
        self.flags & flags != 0
    }

    /// `METHOD` or `ACCESSOR` for a function written in place, else 0.
    pub fn function_kind(&self) -> u32 {
        match &self.nodes[0] {
            Prop::Getter(_) | Prop::Setter(_) => ACCESSOR,
            Prop::KeyValue(pair) if !bare(&pair.value).is_fn_expr() => 0,
            _ => METHOD,
        }
    }

    pub fn data(&self) -> Option<&Expr> {
        self.nodes[0].as_key_value().map(|pair| &*pair.value).filter(|_| self.function_kind() == 0)
    }
}

/// The type, and where the checks need it the value, that an expression is sure to have.
#[derive(Clone, PartialEq)]
pub enum Sample {
    Unknown,
    Null,
    Boolean(bool),
    Number(f64),
    String(String),
    Object,
    Array(Vec<Sample>),
    Function,
}

impl Sample {
    /// Whether the value is known, and can be shown in a message as the runtime would show it.
    pub fn is_shown(&self) -> bool {
        !matches!(self, Sample::Unknown | Sample::Function)
    }

    pub fn is_primitive(&self) -> bool {
        self.is_shown() && !matches!(self, Sample::Object | Sample::Array(_))
    }

    /// As `typeof value === 'object'`.
    pub fn has_object_type(&self) -> bool {
        matches!(self, Sample::Null | Sample::Object | Sample::Array(_))
    }

    pub fn is_falsy(&self) -> bool {
        matches!(self, Sample::Null | Sample::Boolean(false) | Sample::Number(0.0))
            || *self == Sample::String(String::new())
    }

    pub fn shown(&self) -> String {
        match self {
            Sample::Null => "null".into(),
            Sample::Boolean(value) => value.to_string(),
            Sample::Number(value) => value.to_string(),
            Sample::String(text) => text.clone(),
            _ => "an object".into(),
        }
    }
}

pub fn sample_of(expr: &Expr) -> Sample {
    match bare(expr) {
        Expr::Lit(Lit::Num(number)) => Sample::Number(number.value),
        Expr::Lit(Lit::Bool(boolean)) => Sample::Boolean(boolean.value),
        Expr::Lit(Lit::Null(_)) => Sample::Null,
        Expr::Object(_) | Expr::Lit(Lit::Regex(_)) => Sample::Object,
        Expr::Fn(_) | Expr::Arrow(_) | Expr::Class(_) => Sample::Function,
        Expr::Array(array) => {
            // What cannot be seen here is left for the runtime to check.
            let items = array.elems.iter().flatten().filter(|item| item.spread.is_none());
            Sample::Array(items.map(|item| sample_of(&item.expr)).filter(Sample::is_shown).collect())
        }
        other => string_of(other).map_or(Sample::Unknown, |text| Sample::String(text.into())),
    }
}

/// Whether the value is sure not to be a function, which would make the member a method.
pub fn is_data(expr: &Expr) -> bool {
    is_primitive(expr) || matches!(bare(expr), Expr::Object(_) | Expr::Array(_) | Expr::Lit(_))
}

fn is_constant(expr: &Expr) -> bool {
    match bare(expr) {
        Expr::Unary(unary) => is_constant(&unary.arg),
        Expr::Lit(literal) => !literal.is_regex(),
        other => string_of(other).is_some(),
    }
}

/// Whether evaluating the default again for each instance gives just what a shallow copy would.
pub fn is_repeatable(expr: &Expr) -> bool {
    match bare(expr) {
        Expr::Array(array) => array
            .elems
            .iter()
            .all(|item| item.as_ref().is_some_and(|item| item.spread.is_none() && is_constant(&item.expr))),
        Expr::Object(object) => object.props.iter().all(|prop| {
            let prop = prop
                .as_prop()
                .filter(|prop| key_name(prop).map_or(integer_key(prop).is_some(), |key| key != "__proto__"));
            prop.and_then(|prop| prop.as_key_value()).is_some_and(|pair| is_constant(&pair.value))
        }),
        other => is_constant(other),
    }
}
