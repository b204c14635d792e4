//! Turns a checked definition into a call of `compiled`. docs/architecture.md describes the format.

use std::collections::HashSet;

use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast::*;

use crate::build;
use crate::compat::function;
use crate::diagnostics::NotLowered;
use crate::flags::*;
use crate::links::{Links, Request};
use crate::members::{Member, function_of, is_data, is_repeatable};
use crate::rewrite::{DefinitionContext, Owner, rewrite_function};
use crate::survey::Bindings;
use crate::syntax::key_of_mut;

const FORMAT_VERSION: u32 = 1;

pub struct Lowering<'a> {
    pub links: Links<'a>,
    pub bindings: &'a Bindings,
    pub members: Vec<Member>,
    pub name: Option<&'a str>,
    pub is_trait: bool,
}

/// The default of a member that is, or at run time may turn out to be, an instance field.
fn field_value(member: &Member) -> Option<&Expr> {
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

    /// Rewrites the functions in place, and adds to their flags.
    fn rewrite_functions(&mut self, public_fields: &HashSet<String>) -> Result<(), NotLowered> {
        let private_fields = &self.field_names(|member, _| member.has(PRIVATE));
        let mut context =
            DefinitionContext { links: &mut self.links, bindings: self.bindings, public_fields, private_fields };
        let mut functions: Vec<_> = self.members.iter_mut().filter(|member| member.function_kind() != 0).collect();
        let mut reads_super_on_view = false;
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
                reads_super_on_view |= found.reads_super_on_view;
            }
        }
        if reads_super_on_view {
            functions.into_iter().for_each(|member| member.flags |= SHARES_SUPER);
        }
        Ok(())
    }

    fn field_initialiser(&mut self, public_fields: &HashSet<String>) -> Expr {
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
        function(Vec::new(), body)
    }

    /// `{ Name: fn }`. A property key names a function in stack traces, and minifiers leave it alone.
    fn named(&self, function: Expr) -> Expr {
        let name = self.name.filter(|name| *name != "__proto__").unwrap_or_default();
        build::object([KeyValueProp { key: build::key(name, DUMMY_SP), value: Box::new(function) }.into()])
    }

    fn constructor_maker(&mut self) -> Expr {
        let links = &mut self.links;
        let (instance, init, construct) =
            (links.new_instance_variable(), links.local("init"), links.local("construct"));
        let init_in_place = build::call(build::member(init.clone(), "call"), [build::this()]);
        let given = SeqExpr { span: DUMMY_SP, exprs: vec![Box::new(init_in_place), Box::new(build::this())] };
        let made = NewExpr { callee: init.clone().into(), args: Some(Vec::new()), ..Default::default() };
        let arguments = Ident::new_no_ctxt("arguments".into(), DUMMY_SP);
        let body = vec![
            build::var(instance.clone(), build::conditional(links.is_instance(), given.into(), made.into())),
            build::statement(build::call(
                build::member(construct.clone(), "apply"),
                [instance.clone().into(), arguments.into()],
            )),
            build::returning(instance.into()),
        ];
        function(vec![init, construct], vec![build::returning(self.named(function(Vec::new(), body)))])
    }

    /// Gives the arguments for `compiled`.
    pub fn lower_definition(mut self) -> Result<[Expr; 4], NotLowered> {
        assign_ids(&mut self.members);
        let public_fields = self.field_names(|member, value| member.has(PUBLIC) && is_data(value));
        self.rewrite_functions(&public_fields)?;
        let initialiser = self.field_initialiser(&public_fields);
        let mut made = vec![self.named(initialiser)];
        if !self.is_trait {
            made.push(self.constructor_maker());
        }

        let (mut list, mut functions) = (Vec::new(), Vec::new());
        for member in self.members {
            let mut value = build::number(0);
            let is_function = member.has(COMPILED);
            for mut node in member.nodes {
                match key_of_mut(&mut node) {
                    Some(key) if is_function => {
                        *key = build::key(&member.id, member.key_span);
                        functions.push(node);
                    }
                    _ => value = node.key_value().map_or(value, |pair| *pair.value),
                }
            }
            list.extend([build::string(&member.id), build::number(member.flags), value]);
        }
        made.insert(0, build::object(functions));
        let factory = function(self.links.parameters(), vec![build::returning(build::array(made))]);
        Ok([build::number(FORMAT_VERSION), build::array(list), self.links.requests(), factory])
    }
}
