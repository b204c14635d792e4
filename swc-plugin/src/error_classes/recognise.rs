//! Finds the classes that may be errors. A wrong yes costs a few bytes, because the helpers check again at run time.

use std::collections::HashMap;

use swc_core::common::comments::{Comment, CommentKind, Comments};
use swc_core::common::errors::SourceMapper;
use swc_core::common::{Mark, Span};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};
use swc_core::plugin::proxies::TransformPluginProgramMetadata;

use super::names::Names;
use super::survey::{ClassKey, FORMAT_1_BASE, Found, Source, Survey, sounds_like_error};
use crate::syntax::property_name;

const BUILT_IN_PREFIXES: [&str; 9] =
    ["", "Aggregate", "Eval", "Range", "Reference", "Suppressed", "Syntax", "Type", "URI"];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Lineage {
    /// Known, through no constructor, its own included.
    Plain,
    /// The file shows that the class descends from a built-in error.
    Known,
    /// `super()` or the constructor may give anything.
    Foreign,
}

pub struct Candidate {
    pub names: Names,
    pub lineage: Lineage,
    pub is_declaration: bool,
    pub merges_with_namespace: bool,
}

impl Survey {
    fn is_repaired(&self, found: &Found) -> bool {
        match &found.parent_callee {
            Some(Expr::Ident(name)) => self.base_helpers.contains(&name.to_id()),
            Some(Expr::Member(member)) => property_name(member) == Some(FORMAT_1_BASE),
            _ => found.base_holder.as_ref().is_some_and(|repair| self.finishers.contains(repair)),
        }
    }

    fn lineage_of(&self, class: ClassKey, unresolved: Mark, answers: &mut HashMap<ClassKey, Lineage>) -> Lineage {
        let mut chain = Vec::new();
        let mut at = class;
        let mut lineage = loop {
            if let Some(&answer) = answers.get(&at) {
                break answer;
            }
            // Until the answer is in it is foreign, which ends a cycle.
            answers.insert(at, Lineage::Foreign);
            chain.push(at);
            let parent =
                self.classes.get(&at).filter(|found| !found.may_return_object).and_then(|found| found.parent.as_ref());
            let Some(parent @ (name, scope)) = parent.filter(|parent| !self.reassigned.contains(parent)) else {
                break Lineage::Foreign;
            };
            let Some(&declared) = self.declarations.get(parent) else {
                let is_built_in = name.strip_suffix("Error").is_some_and(|prefix| BUILT_IN_PREFIXES.contains(&prefix));
                break if is_built_in && scope.outer() == unresolved { Lineage::Plain } else { Lineage::Foreign };
            };
            // A decorator may put anything in a class's place.
            if self.classes[&declared].has_decorators {
                break Lineage::Foreign;
            }
            at = declared;
        };
        for class in chain.into_iter().rev() {
            if self.classes[&class].has_constructor {
                lineage = lineage.max(Lineage::Known);
            }
            answers.insert(class, lineage);
        }
        lineage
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

pub fn find_candidates(program: &Program, unresolved: Mark, comments: &dyn Comments) -> HashMap<ClassKey, Candidate> {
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
    let mut lineages = HashMap::new();
    let mut candidates = HashMap::new();
    while let Some(source) = pending.pop() {
        pending.extend(survey.products.remove(&source).unwrap_or_default());
        let Source::Class(class) = source else { continue };
        let found = &survey.classes[&class];
        if !survey.is_repaired(found) {
            let candidate = Candidate {
                names: found.names.clone(),
                lineage: survey.lineage_of(class, unresolved, &mut lineages),
                is_declaration: found.is_declaration,
                merges_with_namespace: found
                    .names
                    .variable
                    .as_ref()
                    .is_some_and(|name| survey.namespaces.contains(name)),
            };
            candidates.insert(class, candidate);
        }
    }
    candidates
}
