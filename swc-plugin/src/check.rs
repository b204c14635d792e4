//! Finds, at build time, what the runtime would reject in one definition or one call.

use std::collections::{HashMap, HashSet};

use swc_core::common::Spanned;
use swc_core::ecma::ast::CallExpr;

use crate::diagnostics::{Diagnostic, label, rejection};
use crate::flags::{ABSTRACT, OVERRIDE, WEAK};
use crate::members::{Member, Members, Sample, sample_of};
use crate::recognise::{Link, Method, Step};
use crate::rules::{Declaration, Role, parse_key};

fn too_many(call: &CallExpr, owner: &str) -> Option<Diagnostic> {
    Some(rejection(call.span, "EXTRA_ARGUMENTS", &[owner, &call.args.len().to_string()]))
}

fn check_trait_call(call: &CallExpr, samples: &[Sample], owner: &str) -> Option<Diagnostic> {
    match samples {
        [_, _, _, ..] => too_many(call, owner),
        [Sample::String(_), Sample::Null] => Some(rejection(call.span, "MISSING_DEFINITION", &[owner])),
        [Sample::String(_) | Sample::Unknown, ..] => None,
        [only] if *only != Sample::Null => None,
        _ => Some(rejection(call.span, "BAD_TRAIT", &[])),
    }
}

fn check_entry_call(call: &CallExpr, entry: &str, samples: &[Sample], owner: &str) -> Option<Diagnostic> {
    let is_named = matches!(samples.first(), Some(Sample::String(_) | Sample::Unknown));
    if !is_named && !samples.first().is_some_and(Sample::has_object_type) {
        return Some(rejection(call.span, "BAD_DEFINITION", &[entry]));
    }
    if samples.len() > if is_named { 2 } else { 1 } {
        return too_many(call, owner);
    }
    let is_missing =
        samples.get(1).map_or(entry == "Interface", |second| *second == Sample::Function || second.is_primitive());
    (matches!(samples[0], Sample::String(_)) && is_missing)
        .then(|| rejection(call.span, "MISSING_DEFINITION", &[owner]))
}

fn check_extend(call: &CallExpr, Step { chain, on, .. }: &Step, samples: &[Sample], owner: &str) -> Option<Diagnostic> {
    let count = samples.len();
    let role = chain.role();
    if matches!(on, Link::Type | Link::Open) || count < 2 {
        return None;
    }
    let is_too_many =
        if role == Role::Trait { chain.has_interfaces || count > 2 } else { chain.has_interfaces && count > 2 };
    if is_too_many {
        return too_many(call, owner);
    }
    let base = &samples[count - 2];
    let code = match role {
        Role::Trait if base.is_primitive() => "BAD_TRAIT_BASE",
        _ if base.is_falsy() || !base.is_shown() || chain.has_base => return None,
        Role::Interface => "NOT_AN_INTERFACE",
        Role::Class if base.is_primitive() => "BAD_BASE",
        _ => return None,
    };
    Some(rejection(call.args[count - 2].span(), code, &[owner, &base.shown()]))
}

/// Checks the shape of a call, as far as literal arguments show it.
pub fn check_call(call: &CallExpr, step: &Step, name: Option<&str>) -> Option<Diagnostic> {
    let mut samples: Vec<_> = call.args.iter().map(|argument| sample_of(&argument.expr)).collect();
    let chain = &step.chain;
    let owner = label(name);
    match step.method {
        Method::Extend => check_extend(call, step, &samples, owner),
        Method::Call if step.on == Link::Stage => {
            (chain.has_traits && !chain.has_base).then(|| rejection(call.span, "NO_BASE", &[]))
        }
        Method::Call => {
            if let Some(name) = &chain.name {
                samples[0] = Sample::String(name.clone());
            }
            if chain.role() == Role::Trait {
                check_trait_call(call, &samples, owner)
            } else {
                check_entry_call(call, chain.entry, &samples, owner)
            }
        }
        Method::Implement => {
            // Any other literal asks for no methods, which is accepted.
            let at = samples.iter().position(|sample| *sample == Sample::Null)?;
            Some(rejection(call.args[at].span(), "NOT_AN_INTERFACE", &["implement", &samples[at].shown()]))
        }
        Method::Use => {
            let at = samples.iter().position(Sample::is_shown)?;
            Some(rejection(call.args[at].span(), "NOT_A_TRAIT", &[&samples[at].shown()]))
        }
    }
}

fn is_abstract(member: &Member) -> bool {
    member.has(ABSTRACT)
        && member.data().is_some_and(|data| !member.has(OVERRIDE) || matches!(sample_of(data), Sample::Array(_)))
}

fn check_abstractness(call: &CallExpr, step: &Step, members: &[Member], owner: &str) -> Option<Diagnostic> {
    let chain = &step.chain;
    if chain.role() != Role::Class || step.on == Link::Open {
        return None;
    }
    let inherits = chain.has_base
        || chain.has_interfaces
        || chain.has_traits
        || (step.method == Method::Extend && call.args.len() > 1);
    if chain.entry == "AbstractClass" {
        let may_be_abstract = inherits || members.iter().any(|member| member.has(ABSTRACT));
        return (!may_be_abstract).then(|| rejection(call.callee.span(), "NOTHING_ABSTRACT", &[owner]));
    }
    let concrete: HashSet<_> =
        members.iter().filter(|member| !is_abstract(member)).map(|member| &member.name).collect();
    let left = members
        .iter()
        .rfind(|member| is_abstract(member) && !concrete.contains(&member.name) && !(inherits && member.has(WEAK)))?;
    Some(rejection(left.key_span, "ABSTRACT_LEFT", &[owner, &left.name]))
}

/// Parses each member's key into its name and flags, and checks the definition.
pub fn check_definition(call: &CallExpr, step: &Step, read: &mut Members, name: Option<&str>) -> Vec<Diagnostic> {
    let role = step.chain.role();
    let owner = label(name);
    let is_whole = read.obstacle.is_none();
    let mut seen = HashMap::new();
    let mut check_member = |member: &mut Member| {
        (member.name, member.flags) = parse_key(&member.key, owner, member.key_span)?;
        let declaration = Declaration {
            owner,
            role,
            span: member.key_span,
            name: &member.name,
            flags: member.flags | member.function_kind(),
        };
        declaration.check_key(&mut seen)?;
        let value = member.data().map_or(Sample::Function, sample_of);
        // A spread or a repeated key may replace the value.
        if value != Sample::Unknown && is_whole { declaration.check_value(&value) } else { Ok(()) }
    };
    let declared = read.members.iter_mut().filter(|member| member.key != "__name");
    let mut problems: Vec<_> = declared.filter_map(|member| check_member(member).err()).collect();
    if problems.is_empty() && is_whole {
        problems.extend(check_abstractness(call, step, &read.members, owner));
    }
    problems
}
