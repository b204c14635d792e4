//! Works out which features of the runtime a lowered definition needs, for `runtime: "minimal"`. One too many costs
//! bytes, and one too few gives a coded error, so nothing here can change what a program computes.

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use swc_core::common::Span;
use swc_core::ecma::ast::Expr;

use crate::flags::*;
use crate::links::{Links, Request};
use crate::lower::field_value;
use crate::members::{Member, Sample, is_data, is_repeatable, sample_of};
use crate::recognise::Base;
use crate::rewrite::Findings;
use crate::syntax::bare;

/// An export of classwright/helpers/features.
pub type Feature = &'static str;

const BASES: Feature = "basesV2";
const DEFAULTS: Feature = "defaultsV2";
const MEMBERS: Feature = "membersV2";
const SHARED_SUPER: Feature = "sharedSuperV2";
const STATICS: Feature = "staticsV2";
const VIEWS: Feature = "viewsV2";

/// A class of this file: the flags of its instance members, by name, and what lies beneath it.
struct Lineage {
    flags: HashMap<String, u32>,
    parent: Option<Rc<Lineage>>,
    /// What the first class of the lineage extends.
    origin: Base,
}

fn is_function_literal(expr: &Expr) -> bool {
    sample_of(expr) == Sample::Function
}

/// Whether the member looks like a method whose function is not written in place, which runs uncompiled.
pub fn is_uncompiled_method(member: &Member) -> bool {
    let Some(data) = member.data().filter(|data| !is_data(data) && member.flags != 0 && !member.has(PROXY)) else {
        return false;
    };
    if member.has(ABSTRACT) {
        return member.has(OVERRIDE);
    }
    is_function_literal(data)
        || bare(data).as_call().is_some_and(|call| call.args.iter().any(|argument| is_function_literal(&argument.expr)))
        || member.name == "__construct"
        || member.has(VIRTUAL | OVERRIDE | FINAL | BOUND | FACTORY)
}

fn needs_of_member(member: &Member) -> impl Iterator<Item = Feature> {
    let is_static = member.has(STATIC | CONST);
    let copies_default = field_value(member).is_some_and(|value| !is_repeatable(value));
    let needs = [
        (SHARED_SUPER, member.has(SHARES_SUPER)),
        (STATICS, is_static),
        (DEFAULTS, copies_default),
        (VIEWS, member.has(PROXY) || (!is_static && member.has(BOUND | RESOLVES_VIEW))),
    ];
    needs.into_iter().filter_map(|(feature, is_needed)| is_needed.then_some(feature))
}

impl Lineage {
    /// The flags of the nearest member of that name.
    fn find(&self, name: &str) -> Option<u32> {
        std::iter::successors(Some(self), |at| at.parent.as_deref()).find_map(|at| at.flags.get(name).copied())
    }

    /// Whether the kernel can install the member by itself.
    fn is_plain(&self, member: &Member) -> bool {
        let allowed =
            if member.has(COMPILED) { ACCESS | VIRTUAL | OVERRIDE | FINAL | METHOD | COMPILED } else { ACCESS };
        if member.flags == 0 || member.has(!allowed) || member.name == "__toString" || is_uncompiled_method(member) {
            return false;
        }
        match self.parent.as_ref().and_then(|parent| parent.find(&member.name)) {
            Some(inherited) => inherited & ACCESS == member.flags & ACCESS,
            None => !member.has(OVERRIDE) || self.origin == Base::Project,
        }
    }

    /// Whether a request is answered by a slot key. A name from another file of the project is taken to be declared there.
    fn is_declared(&self, name: &str, kind: Request) -> bool {
        match self.find(name) {
            _ if name == "__inst" || name == "__self" => false,
            None => self.origin == Base::Project,
            Some(flags) if flags & PRIVATE != 0 && !self.flags.contains_key(name) => false,
            Some(flags) if flags & (METHOD | ABSTRACT | PROXY) != 0 => kind == Request::Call && flags & BOUND == 0,
            Some(_) => kind == Request::Key,
        }
    }
}

pub struct Site {
    pub call: Span,
    pub base: Base,
    pub is_final: bool,
}

#[derive(Default)]
pub struct Needs {
    /// The kernel by itself needs ES5.
    is_for_es3: bool,
    lineages: HashMap<Span, Rc<Lineage>>,
    returns_this: bool,
    keeps_result: bool,
}

impl Needs {
    pub fn new(is_for_es3: bool) -> Self {
        Needs { is_for_es3, ..Default::default() }
    }

    fn add_lineage(&mut self, call: Span, base: Base, members: &[Member]) -> Rc<Lineage> {
        let (parent, origin) = match base {
            Base::DefinedBy(span) => {
                let parent = self.lineages.get(&span).cloned();
                let origin = parent.as_ref().map_or(Base::Foreign, |parent| parent.origin);
                (parent, origin)
            }
            other => (None, other),
        };
        let instance_members = members.iter().filter(|member| !member.has(STATIC | CONST));
        let flags = instance_members.map(|member| (member.name.clone(), member.flags)).collect();
        let lineage = Rc::new(Lineage { flags, parent, origin });
        self.lineages.insert(call, lineage.clone());
        lineage
    }

    pub fn of(&mut self, site: Site, members: &[Member], links: &Links, findings: &[Findings]) -> Vec<Feature> {
        let lineage = self.add_lineage(site.call, site.base, members);
        let mut needs: BTreeSet<_> = members.iter().flat_map(needs_of_member).collect();
        let has_foreign_base = lineage.parent.is_none() && lineage.origin == Base::Foreign;
        needs.extend(has_foreign_base.then_some(BASES));
        let has_odd_member = members.iter().any(|member| !lineage.is_plain(member));
        needs.extend((self.is_for_es3 || site.is_final || has_foreign_base || has_odd_member).then_some(MEMBERS));

        let mut keeps_result = findings.iter().any(|found| found.keeps_result);
        for (name, kinds) in &links.asked {
            for kind in kinds.iter().filter(|kind| matches!(kind, Request::Key | Request::Call)) {
                needs.extend((!lineage.is_declared(name, *kind)).then_some(VIEWS));
                keeps_result |= lineage.find(name).is_some_and(|flags| flags & ACCESSOR != 0);
            }
            needs.extend((name == "__self").then_some(STATICS));
        }

        // A kept result is a view only if the callee returned `this`, as one in another file may.
        let returns_this = findings.iter().any(|found| found.returns_this);
        self.returns_this |= returns_this;
        self.keeps_result |= keeps_result;
        let meets_this = if keeps_result {
            self.returns_this || lineage.origin != Base::None
        } else {
            returns_this && self.keeps_result
        };
        needs.extend((meets_this || findings.iter().any(|found| found.uses_view)).then_some(VIEWS));
        needs.into_iter().collect()
    }
}
