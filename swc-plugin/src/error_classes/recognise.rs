//! Finds the classes that may be errors. A wrong yes costs a few bytes, because the helpers check again at run time.

use std::collections::HashMap;

use swc_core::common::comments::{Comment, CommentKind, Comments};
use swc_core::common::errors::SourceMapper;
use swc_core::common::{Mark, Span};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};
use swc_core::plugin::proxies::TransformPluginProgramMetadata;

use super::helpers::Helper;
use super::names::Names;
use super::survey::{ClassKey, Found, Source, Survey, sounds_like_error};
use crate::syntax::property_name;

const BUILT_IN_PREFIXES: [&str; 9] =
    ["", "Aggregate", "Eval", "Range", "Reference", "Suppressed", "Syntax", "Type", "URI"];

pub struct Repair {
    pub names: Names,
    /// Whether the class is known to descend from a built-in error.
    pub is_certain: bool,
}

impl Survey {
    fn is_repaired(&self, found: &Found) -> bool {
        match &found.parent_callee {
            Some(Expr::Ident(name)) => self.base_helpers.contains(&name.to_id()),
            Some(Expr::Member(member)) => property_name(member) == Some(Helper::Base.name()),
            _ => false,
        }
    }

    fn is_certain(&self, class: ClassKey, unresolved: Mark, known: &mut HashMap<ClassKey, bool>) -> bool {
        let mut chain = Vec::new();
        let mut at = class;
        let answer = loop {
            if let Some(&answer) = known.get(&at) {
                break answer;
            }
            // Until the answer is in it is no, which ends a cycle.
            known.insert(at, false);
            chain.push(at);
            let Some(parent @ (name, scope)) = &self.classes[&at].parent else { break false };
            if self.reassigned.contains(parent) {
                break false;
            }
            let Some(&declared) = self.declarations.get(parent) else {
                let is_built_in = name.strip_suffix("Error").is_some_and(|prefix| BUILT_IN_PREFIXES.contains(&prefix));
                break is_built_in && scope.outer() == unresolved;
            };
            at = declared;
        };
        known.extend(chain.into_iter().map(|class| (class, answer)));
        answer
    }
}

/// Spares most files the survey.
struct AnyDerivedClass(bool);

impl Visit for AnyDerivedClass {
    fn visit_class(&mut self, class: &Class) {
        self.0 |= class.super_class.is_some();
        if !self.0 {
            class.visit_children_with(self);
        }
    }
}

fn has_error_mark(comments: Option<Vec<Comment>>) -> bool {
    let is_mark = |word: &str| {
        word.strip_prefix("@error")
            .is_some_and(|rest| !rest.starts_with(|c: char| c.is_alphanumeric() || "_-".contains(c)))
    };
    comments.into_iter().flatten().any(|comment| {
        comment.kind == CommentKind::Block && comment.text.split(|c: char| c.is_whitespace() || c == '*').any(is_mark)
    })
}

/// Judges a file that cannot be decoded by its text. If the host has no text to give, the answer is yes.
pub fn may_have_error_class(program: Span, metadata: &TransformPluginProgramMetadata) -> bool {
    let is_marked = has_error_mark(metadata.comments.get_leading(program.lo));
    let judge = |text: String| {
        text.contains("extends")
            && (is_marked || ["Error", "Exception", "@error"].iter().any(|sign| text.contains(sign)))
    };
    metadata.source_map.span_to_snippet(program).ok().is_none_or(judge)
}

pub fn find_repairs(program: &Program, unresolved: Mark, comments: &dyn Comments) -> HashMap<ClassKey, Repair> {
    let mut any = AnyDerivedClass(false);
    program.visit_with(&mut any);
    if !any.0 {
        return HashMap::new();
    }
    let mut survey = Survey::default();
    program.visit_with(&mut survey);

    let mut pending = vec![Source::Sign];
    for (&class, found) in survey.classes.iter().filter(|(_, found)| found.has_parent) {
        let is_named = found.names.source.as_deref().is_some_and(sounds_like_error);
        let is_marked = |start| {
            has_error_mark(comments.get_leading(start))
                || survey.preceding.get(&start).is_some_and(|&end| has_error_mark(comments.get_trailing(end)))
        };
        if is_named || found.starts.iter().copied().any(is_marked) {
            pending.push(Source::Class(class));
        }
    }
    let mut certain = HashMap::new();
    let mut repairs = HashMap::new();
    while let Some(source) = pending.pop() {
        pending.extend(survey.products.remove(&source).unwrap_or_default());
        let Source::Class(class) = source else { continue };
        let found = &survey.classes[&class];
        if !survey.is_repaired(found) {
            let is_certain = survey.is_certain(class, unresolved, &mut certain);
            repairs.insert(class, Repair { names: found.names.clone(), is_certain });
        }
    }
    repairs
}
