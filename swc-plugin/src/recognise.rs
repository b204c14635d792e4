//! Works out, by following bindings, which expressions are the language's entry points, stages and classes.

use std::collections::HashMap;

use swc_core::common::{Mark, Span};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use crate::bindings::Bindings;
use crate::rules::{Role, words_of};
use crate::syntax::{bare, callee_of, integer_key, key_name, key_of, key_text, property_name, string_of};

pub const PACKAGE: &str = "classwright";
pub const HELPERS: &str = "classwright/helpers";
pub const COMPILED_ENTRY: &str = "classwright/helpers/compiled";
pub const MINIMAL_ENTRY: &str = "classwright/helpers/minimal";

const ENTRIES: [&str; 5] = ["Class", "AbstractClass", "FinalClass", "Interface", "Trait"];

/// What a class extends.
#[derive(Clone, Copy, PartialEq)]
pub enum Base {
    None,
    /// Something from another file of the project.
    Project,
    /// The class that a call in this file defines.
    DefinedBy(Span),
    Foreign,
}

/// What a chain has gathered so far.
#[derive(Clone, Default)]
pub struct Chain {
    pub entry: &'static str,
    pub name: Option<String>,
    /// The chain starts from a class or an interface, which is its base.
    pub has_base: bool,
    /// The call that defined that base.
    pub defined_by: Option<Span>,
    pub has_interfaces: bool,
    pub has_traits: bool,
}

impl Chain {
    pub fn role(&self) -> Role {
        match self.entry {
            "Trait" => Role::Trait,
            "Interface" => Role::Interface,
            _ => Role::Class,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Link {
    Entry,
    Stage,
    Type,
    /// `Class(x)`, where `x` may be a name or a definition.
    Open,
}

#[derive(Clone)]
pub enum Meaning {
    Package,
    Helpers,
    Compiled,
    Lowered,
    /// Anything that comes from another module, which may or may not be one of the language's classes.
    Imported {
        is_relative: bool,
    },
    String(String),
    Chain(Link, Chain),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Method {
    Call,
    Extend,
    Implement,
    Use,
}

/// A call that belongs to the language.
pub struct Step {
    pub method: Method,
    pub on: Link,
    pub chain: Chain,
    /// Which argument is the definition, if the call ends a chain.
    pub definition_at: Option<usize>,
}

fn member_meaning(object: Option<Meaning>, name: Option<&str>) -> Option<Meaning> {
    let object = object?;
    if matches!(object, Meaning::Imported { .. }) {
        return Some(object);
    }
    match (object, name?) {
        (Meaning::Helpers, "compiled" | "compiledV2") => Some(Meaning::Compiled),
        (Meaning::Package, "default") => Some(Meaning::Package),
        (Meaning::Package, name) => {
            let entry = ENTRIES.into_iter().find(|entry| *entry == name)?;
            Some(Meaning::Chain(Link::Entry, Chain { entry, ..Default::default() }))
        }
        _ => None,
    }
}

/// A definition could declare its own static `extend`, `implement` or `use`, unless all its keys show otherwise.
fn keeps_chain_methods(definition: Option<&ExprOrSpread>) -> bool {
    let Some(definition) = definition else { return true };
    let Expr::Object(object) = bare(&definition.expr) else { return false };
    object.props.iter().all(|prop| {
        let Some(prop) = prop.as_prop() else { return false };
        if let Some(key) = key_name(prop) {
            let words = words_of(key);
            let is_static = words.contains(&"static") || words.contains(&"const");
            return !(is_static && matches!(words.last(), Some(&("extend" | "implement" | "use"))));
        }
        let member = key_of(prop).and_then(PropName::as_computed).and_then(|key| key.expr.as_member());
        integer_key(prop).is_some() || member.is_some_and(|member| member.obj.is_ident_ref_to("Symbol"))
    })
}

fn offered(on: Link, chain: &Chain, name: Option<&str>) -> Option<Method> {
    match name? {
        "extend" => Some(Method::Extend),
        _ if chain.entry == "Interface" || (chain.entry == "FinalClass" && on == Link::Entry) => None,
        "implement" if !chain.has_interfaces && !chain.has_traits => Some(Method::Implement),
        "use" if chain.entry != "Trait" => Some(Method::Use),
        _ => None,
    }
}

/// The argument of a call to the global `require`.
pub fn required(call: &CallExpr, unresolved: Mark) -> Option<&Expr> {
    let callee = callee_of(call)?.as_ident()?;
    let [argument] = call.args.as_slice() else { return None };
    (callee.sym == "require" && callee.ctxt.outer() == unresolved).then_some(&argument.expr)
}

pub struct Recogniser<'a> {
    replaces: &'a [String],
    unresolved: Mark,
    bindings: &'a Bindings,
    meanings: HashMap<Id, Meaning>,
}

impl<'a> Recogniser<'a> {
    pub fn new(replaces: &'a [String], unresolved: Mark, bindings: &'a Bindings) -> Self {
        Recogniser { replaces, unresolved, bindings, meanings: HashMap::new() }
    }

    fn module_meaning(&self, source: Option<&str>) -> Option<Meaning> {
        Some(match source {
            Some(HELPERS | COMPILED_ENTRY | MINIMAL_ENTRY) => Meaning::Helpers,
            Some(source) if source == PACKAGE || self.replaces.iter().any(|name| name == source) => Meaning::Package,
            _ => Meaning::Imported { is_relative: source.is_some_and(|source| source.starts_with('.')) },
        })
    }

    fn bind(&mut self, name: &Ident, meaning: Option<Meaning>) {
        if let Some(meaning) = meaning.filter(|_| self.bindings.is_written_once(name)) {
            self.meanings.insert(name.to_id(), meaning);
        }
    }

    fn note_import(&mut self, declaration: &ModuleDecl) {
        if let ModuleDecl::TsImportEquals(import) = declaration {
            let source = import.module_ref.as_ts_external_module_ref().and_then(|module| module.expr.value.as_str());
            self.bind(&import.id, source.and(self.module_meaning(source)));
        }
        let ModuleDecl::Import(import) = declaration else { return };
        let module = self.module_meaning(import.src.value.as_str());
        for specifier in &import.specifiers {
            let meaning = match specifier.as_named() {
                Some(named) => {
                    let imported =
                        named.imported.as_ref().map_or(named.local.sym.clone(), |name| name.atom().into_owned());
                    member_meaning(module.clone(), Some(&imported))
                }
                None => module.clone(),
            };
            self.bind(specifier.local(), meaning);
        }
    }

    fn note_declarator(&mut self, declarator: &VarDeclarator) {
        let meaning = declarator.init.as_ref().and_then(|init| self.meaning_of(init));
        match &declarator.name {
            _ if matches!(meaning, None | Some(Meaning::Chain(Link::Open, _))) => {}
            Pat::Ident(name) => self.bind(name, meaning),
            Pat::Object(pattern) => {
                for prop in &pattern.props {
                    let (key, local) = match prop {
                        ObjectPatProp::Assign(AssignPatProp { key, value: None, .. }) => (Some(&*key.sym), Some(key)),
                        ObjectPatProp::KeyValue(pair) => (key_text(&pair.key), pair.value.as_ident()),
                        _ => continue,
                    };
                    if let Some(local) = local {
                        self.bind(local, member_meaning(meaning.clone(), key));
                    }
                }
            }
            _ => {}
        }
    }

    pub fn meaning_of(&self, expr: &Expr) -> Option<Meaning> {
        match bare(expr) {
            Expr::Ident(name) => self.meanings.get(&name.to_id()).cloned(),
            Expr::Member(member) => member_meaning(self.meaning_of(&member.obj), property_name(member)),
            // `(0, module.Class)`, as other compilers write an imported call.
            Expr::Seq(sequence) => match sequence.exprs.as_slice() {
                [zero, callee] if matches!(**zero, Expr::Lit(Lit::Num(_))) => self.meaning_of(callee),
                _ => None,
            },
            Expr::Call(call) => self.call_meaning(call),
            other => string_of(other).map(|text| Meaning::String(text.into())),
        }
    }

    pub fn is_lowered(&self, expr: &Expr) -> bool {
        matches!(self.meaning_of(expr), Some(Meaning::Lowered))
    }

    pub fn call_meaning(&self, call: &CallExpr) -> Option<Meaning> {
        if let Some(source) = required(call, self.unresolved) {
            return self.module_meaning(string_of(source));
        }
        let Step { method, on, chain, definition_at } = match self.resolve_call(call) {
            Ok(step) => step,
            Err(Some(Meaning::Compiled)) => return Some(Meaning::Lowered),
            Err(Some(imported @ Meaning::Imported { .. })) => {
                let method = callee_of(call)?.as_member().and_then(property_name);
                return matches!(method, Some("extend" | "implement" | "use")).then_some(imported);
            }
            Err(_) => return None,
        };
        match (method, call.args.as_slice()) {
            (Method::Implement, _) => Some(Meaning::Chain(Link::Stage, Chain { has_interfaces: true, ..chain })),
            (Method::Use, _) => Some(Meaning::Chain(Link::Stage, Chain { has_traits: true, ..chain })),
            (Method::Call, args) if on != Link::Entry || args.is_empty() => None,
            (Method::Call, _) if definition_at.is_none() => Some(Meaning::Chain(Link::Stage, chain)),
            (Method::Call, [only]) if !bare(&only.expr).is_object() => {
                (!self.is_lowered(&only.expr)).then_some(Meaning::Chain(Link::Open, chain))
            }
            (_, args) if chain.entry == "Trait" || !keeps_chain_methods(args.get(definition_at.unwrap_or(0))) => None,
            _ => {
                let entry = if chain.entry == "Interface" { "Interface" } else { "Class" };
                Some(Meaning::Chain(
                    Link::Type,
                    Chain { entry, has_base: true, defined_by: Some(call.span), ..Default::default() },
                ))
            }
        }
    }

    pub fn base_of(&self, call: &CallExpr, step: &Step) -> Base {
        let given = call.args.iter().rev().nth(1).filter(|_| step.method == Method::Extend && step.on != Link::Type);
        let Some(given) = given.filter(|given| !bare(&given.expr).is_null()) else {
            return step.chain.defined_by.map_or(Base::None, Base::DefinedBy);
        };
        match self.meaning_of(&given.expr) {
            Some(Meaning::Chain(_, Chain { defined_by: Some(span), .. })) => Base::DefinedBy(span),
            Some(Meaning::Imported { is_relative: true }) => Base::Project,
            _ => Base::Foreign,
        }
    }

    pub fn step_of(&self, call: &CallExpr) -> Option<Step> {
        self.resolve_call(call).ok()
    }

    /// The step, or else whatever the callee means.
    fn resolve_call(&self, call: &CallExpr) -> Result<Step, Option<Meaning>> {
        let args = &call.args;
        let callee = callee_of(call).filter(|_| args.iter().all(|argument| argument.spread.is_none())).ok_or(None)?;
        let target = match callee {
            Expr::Member(member) => match self.meaning_of(&member.obj) {
                Some(Meaning::Chain(on, chain)) => {
                    let method = offered(on, &chain, property_name(member)).ok_or(None)?;
                    let is_definition = method == Method::Extend && (on != Link::Type || args.len() == 1);
                    return Ok(Step {
                        method,
                        on,
                        chain,
                        definition_at: args.len().checked_sub(1).filter(|_| is_definition),
                    });
                }
                object => member_meaning(object, property_name(member)),
            },
            _ => self.meaning_of(callee),
        };
        match target {
            Some(Meaning::Chain(Link::Stage, chain)) => {
                Ok(Step { method: Method::Call, on: Link::Stage, chain, definition_at: None })
            }
            Some(Meaning::Chain(Link::Entry, chain)) => {
                let name = match args.first().and_then(|first| self.meaning_of(&first.expr)) {
                    Some(Meaning::String(text)) => Some(text),
                    _ => None,
                };
                let definition_at = match args.len() {
                    2 => Some(1),
                    1 if name.is_none() => Some(0),
                    _ => None,
                };
                Ok(Step { method: Method::Call, on: Link::Entry, chain: Chain { name, ..chain }, definition_at })
            }
            other => Err(other),
        }
    }
}

impl Visit for Recogniser<'_> {
    fn visit_module(&mut self, module: &Module) {
        // Imports are hoisted.
        module.body.iter().filter_map(ModuleItem::as_module_decl).for_each(|declaration| self.note_import(declaration));
        module.visit_children_with(self);
    }

    fn visit_var_declarator(&mut self, declarator: &VarDeclarator) {
        self.note_declarator(declarator);
        declarator.visit_children_with(self);
    }
}
