//! Turns a checked definition into the arguments of `compiledV2`. docs/compiled-format.md describes them.

use std::collections::HashSet;

use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast::*;

use crate::bindings::Bindings;
use crate::build;
use crate::compat::function;
use crate::diagnostics::NotLowered;
use crate::flags::*;
use crate::links::{Links, Request};
use crate::members::{Member, function_of, is_data, is_repeatable};
use crate::outline::outline_of;
use crate::rewrite::{DefinitionContext, Findings, Owner, rewrite_function};
use crate::syntax::key_of_mut;

pub struct Lowering<'a> {
    pub links: Links<'a>,
    pub bindings: &'a Bindings,
    pub members: Vec<Member>,
    pub name: Option<&'a str>,
    pub is_trait: bool,
}

pub struct Lowered {
    pub outline: Expr,
    pub factory: Expr,
    pub values: Vec<Expr>,
}

/// The default of a member that is, or at run time may turn out to be, an instance field.
pub fn field_value(member: &Member) -> Option<&Expr> {
    member.data().filter(|_| member.flags != 0 && !member.has(STATIC | CONST | ABSTRACT | PROXY))
}

fn assign_ids(members: &mut [Member]) {
    let mut seen = HashSet::new();
    for (index, member) in members.iter_mut().enumerate() {
        member.id =
            if seen.insert(member.name.clone()) { member.name.clone() } else { format!("{} {index}", member.name) };
    }
}

impl Lowering<'_> {
    fn field_names(&self, test: impl Fn(&Member, &Expr) -> bool) -> HashSet<String> {
        let fields = self.members.iter().filter(|member| field_value(member).is_some_and(|value| test(member, value)));
        fields.map(|member| member.name.clone()).collect()
    }

    fn public_fields(&self) -> HashSet<String> {
        self.field_names(|member, value| member.has(PUBLIC) && is_data(value))
    }

    /// Rewrites the functions in place, and adds to their flags.
    pub fn rewrite_functions(&mut self) -> Result<Vec<Findings>, NotLowered> {
        assign_ids(&mut self.members);
        let public_fields = &self.public_fields();
        let private_fields = &self.field_names(|member, _| member.has(PRIVATE));
        let mut context =
            DefinitionContext { links: &mut self.links, bindings: self.bindings, public_fields, private_fields };
        let mut functions: Vec<_> = self.members.iter_mut().filter(|member| member.function_kind() != 0).collect();
        let mut findings = Vec::new();
        for member in &mut functions {
            if member.flags == 0 {
                return Err(NotLowered { reason: "its __name is a function", span: member.key_span });
            }
            let (overrides, is_converted) = (member.has(OVERRIDE), member.has(STATIC) || !member.has(PRIVATE));
            member.flags |= member.function_kind() | COMPILED;
            for node in &mut member.nodes {
                let is_setter = node.is_setter();
                let owner = Owner { name: &member.name, id: &member.id, flags: member.flags, is_setter };
                let Some(parts) = function_of(node) else { continue };
                let resolves = is_converted && parts.is_async && !parts.is_generator;
                let found = rewrite_function(&mut context, &owner, parts)?;
                member.flags |= if found.returns_object && resolves { RESOLVES_VIEW } else { 0 };
                member.flags |= if found.this_escapes && overrides { SHARES_SUPER } else { 0 };
                member.flags |= if is_setter { HAS_SETTER } else { 0 };
                findings.push(found);
            }
        }
        if findings.iter().any(|found| found.reads_super_on_view) {
            functions.into_iter().for_each(|member| member.flags |= SHARES_SUPER);
        }
        Ok(findings)
    }

    /// A function that sets the fields of everything beneath, then the definition's own. With none of those, `0`.
    fn field_initialiser(&mut self) -> Expr {
        let public_fields = self.public_fields();
        let links = &mut self.links;
        let mut body =
            vec![build::statement(build::call(build::member(links.local("inherit"), "call"), [build::this()]))];
        for member in &self.members {
            let (Some(value), name) = (field_value(member), &member.name) else { continue };
            let target = if public_fields.contains(name) {
                build::member(build::this(), name)
            } else {
                build::index(build::this(), links.ask(Request::Key, name))
            };
            let initial = if is_repeatable(value) {
                build::unmapped(value.clone())
            } else {
                build::call(links.ask(Request::Default, &member.id), [])
            };
            let assignment = build::statement(
                AssignExpr { span: DUMMY_SP, op: AssignOp::Assign, left: target.into(), right: Box::new(initial) }
                    .into(),
            );
            body.push(if is_data(value) {
                assignment
            } else {
                IfStmt {
                    span: DUMMY_SP,
                    test: links.ask(Request::Default, &member.id).into(),
                    cons: Box::new(assignment),
                    alt: None,
                }
                .into()
            });
        }
        if body.len() > 1 { function(Vec::new(), body) } else { build::number(0) }
    }

    /// `{ Name: function }`. A property key names a function in stack traces, and minifiers leave it alone.
    fn named_constructor(&mut self) -> Expr {
        let links = &mut self.links;
        let instance = links.new_instance_variable();
        let construct = build::member(build::member(links.local("start"), "run"), "apply");
        let arguments = Ident::new_no_ctxt("arguments".into(), DUMMY_SP);
        let body = vec![
            build::var(instance.clone(), links.call("start", [build::this()])),
            build::statement(build::call(construct, [instance.clone().into(), arguments.into()])),
            build::returning(instance.into()),
        ];
        let key = build::key(self.name.filter(|name| *name != "__proto__").unwrap_or_default(), DUMMY_SP);
        build::object([KeyValueProp { key, value: Box::new(function(Vec::new(), body)) }.into()])
    }

    /// Puts the rewritten functions together.
    pub fn assemble(mut self) -> Lowered {
        let mut made = vec![self.field_initialiser()];
        if !self.is_trait {
            made.push(self.named_constructor());
        }
        let outline = outline_of(&self.members, &self.links, self.is_trait);

        let (mut values, mut functions) = (Vec::new(), Vec::new());
        for member in self.members {
            let is_function = member.has(COMPILED);
            for mut node in member.nodes {
                match key_of_mut(&mut node) {
                    Some(key) if is_function => {
                        *key = build::key(&member.id, member.key_span);
                        functions.push(node);
                    }
                    _ => values.extend(node.key_value().map(|pair| *pair.value)),
                }
            }
        }
        made.insert(0, build::object(functions));
        let factory = function(self.links.parameters(&outline.ids), vec![build::returning(build::array(made))]);
        Lowered { outline: build::string(&outline.text), factory, values }
    }
}
