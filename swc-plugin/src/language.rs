//! Recognises, checks and lowers each definition in a file.

use std::collections::HashSet;
use std::mem;

use swc_core::common::comments::Comments;
use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith, VisitWith};

use crate::bindings::Bindings;
use crate::build;
use crate::check::{check_call, check_definition};
use crate::diagnostics::{Diagnostic, NotLowered, label, report};
use crate::file::File;
use crate::helper_import::HelperImports;
use crate::links::Links;
use crate::lower::{Lowered, Lowering};
use crate::members::{Members, read_members};
use crate::names::Names;
use crate::needs::{Needs, Site, is_uncompiled_method};
use crate::options::Options;
use crate::recognise::{COMPILED_ENTRY, HELPERS, Link, MINIMAL_ENTRY, Meaning, Method, Recogniser, Step};
use crate::replaces::Redirect;
use crate::rules::Role;
use crate::survey::{is_inert, looks_like_definition, mentions_package, top_level_values};
use crate::syntax::{bare, callee_of, string_of};

/// Lowered code nests deeper than its source, and SWC 1.15 cannot read back much more. Both plugins keep to the same limit.
const MAX_NESTING: usize = 16;

struct FileLowering<'a> {
    options: &'a Options,
    comments: &'a dyn Comments,
    recogniser: Recogniser<'a>,
    bindings: &'a Bindings,
    top_level: HashSet<Span>,
    names: Names,
    imports: HelperImports<'a>,
    needs: Option<Needs>,
    /// Whether the file can do without the part of the runtime that reads and runs uncompiled code.
    is_all_compiled: bool,
    problems: Vec<Diagnostic>,
    /// How many definitions enclose the current node.
    depth: usize,
    /// The next call is a `Class(x)` that a chain continues, so `x` is taken for a name.
    next_is_chained: bool,
}

fn definition_name(step: Option<&Step>, read: Option<&Members>) -> Option<String> {
    let own = || string_of(read?.members.iter().find(|member| member.key == "__name")?.data()?).map(String::from);
    let is_given = |name: &String| !name.is_empty();
    step.and_then(|step| step.chain.name.clone()).filter(is_given).or_else(own).filter(is_given)
}

impl FileLowering<'_> {
    fn handle(&mut self, call: &mut CallExpr, step: Option<&Step>) {
        let argument = step.map_or(call.args.last(), |step| call.args.get(step.definition_at?));
        let object = argument.map(|argument| bare(&argument.expr));
        if object.is_some_and(|object| self.recogniser.is_lowered(object)) {
            return;
        }
        let mut read = object.and_then(Expr::as_object).map(read_members);
        let name = definition_name(step, read.as_ref());
        let name = name.as_deref();

        let mut problems: Vec<_> = step.and_then(|step| check_call(call, step, name)).into_iter().collect();
        if let (Some(step), Some(read)) = (step, &mut read) {
            problems.extend(check_definition(call, step, read, name));
        }
        let is_lowerable = problems.is_empty() && step.is_none_or(|step| step.chain.role() != Role::Interface);
        self.is_all_compiled &= problems.is_empty();
        // With no definition at all, as in `Parent.extend()`, there is no compiled code to build the class from.
        self.is_all_compiled &=
            object.is_some() || !is_lowerable || step.is_none_or(|step| step.method != Method::Extend);
        if !self.options.defers_invalid {
            self.problems.extend(problems);
        }
        let Some(span) = object.filter(|_| is_lowerable).map(Spanned::span) else { return };
        let Err(NotLowered { reason, span }) = self.lower(call, step, span, read, name) else { return };
        self.is_all_compiled = false;
        if self.options.refuses_uncompiled {
            let text = format!(
                r#"{} cannot be lowered, because {reason}; change that, or set uncompiled to "allow""#,
                label(name)
            );
            self.problems.push(Diagnostic { code: "NOT_LOWERED", text, span });
        }
    }

    fn lower(
        &mut self,
        call: &mut CallExpr,
        step: Option<&Step>,
        span: Span,
        read: Option<Members>,
        name: Option<&str>,
    ) -> Result<(), NotLowered> {
        let Some(step @ Step { chain, definition_at: Some(at), .. }) = step else {
            let reason =
                "this file does not show that its base is a Classwright class, as Class.extend(Base, {...}) would";
            return Err(NotLowered { reason, span: call.callee.span() });
        };
        let Members { members, obstacle } = read.ok_or(NotLowered { reason: "it is not an object literal", span })?;
        if self.depth >= MAX_NESTING {
            return Err(NotLowered { reason: "it is nested in 16 other definitions", span: call.callee.span() });
        }
        obstacle.map_or(Ok(()), Err)?;
        let is_droppable = self.top_level.contains(&call.span)
            && callee_of(call).is_some_and(is_inert)
            && members.iter().all(|member| member.name != "__init");

        let links = Links::new(&mut self.names, self.depth);
        let is_trait = chain.role() == Role::Trait;
        let mut lowering = Lowering { links, bindings: self.bindings, members, name, is_trait };
        let findings = lowering.rewrite_functions()?;
        let site =
            Site { call: call.span, base: self.recogniser.base_of(call, step), is_final: chain.entry == "FinalClass" };
        let needs = self.needs.as_mut().map(|needs| needs.of(site, &lowering.members, &lowering.links, &findings));
        self.is_all_compiled &= !lowering.members.iter().any(is_uncompiled_method);
        let Lowered { outline, factory, values } = lowering.assemble();

        let mut reference = |source: &str, name| self.imports.reference(source, name, span, &mut self.names);
        let helper = reference(if needs.is_some() { MINIMAL_ENTRY } else { COMPILED_ENTRY }, "compiledV2");
        let features: Vec<_> =
            needs.into_iter().flatten().map(|name| reference(&format!("{HELPERS}/features"), name)).collect();
        let mut args = vec![outline, factory];
        if !values.is_empty() || !features.is_empty() {
            args.push(build::array(values));
        }
        if !features.is_empty() {
            args.push(build::array(features));
        }
        let compiled = &mut call.args[*at].expr;
        **compiled = build::call(helper, args);
        compiled.set_span(span);
        if is_droppable {
            self.comments.add_pure_comment(call.span.lo);
            self.comments.add_pure_comment(span.lo);
        }
        Ok(())
    }
}

impl VisitMut for FileLowering<'_> {
    fn visit_mut_call_expr(&mut self, call: &mut CallExpr) {
        let step = self.recogniser.step_of(call);
        let is_chained =
            mem::replace(&mut self.next_is_chained, step.as_ref().is_some_and(|step| step.on == Link::Open));
        let is_reported = || {
            looks_like_definition(call) && matches!(self.recogniser.call_meaning(call), Some(Meaning::Imported { .. }))
        };
        if !is_chained && (step.is_some() || is_reported()) {
            self.handle(call, step.as_ref());
        }
        let nesting = usize::from(step.is_some_and(|step| step.definition_at.is_some()));
        call.callee.visit_mut_with(self);
        self.depth += nesting;
        call.args.visit_mut_with(self);
        self.depth -= nesting;
    }
}

/// Reports whether the program may have changed.
pub fn lower_language(program: &mut Program, file: &File) -> bool {
    let &File { options, unresolved, comments, .. } = file;
    let replaces = &options.replaces;
    if !options.refuses_uncompiled && !mentions_package(program, replaces) {
        return false;
    }
    let mut bindings = Bindings::of(program);
    let names = Names::new(mem::take(&mut bindings.underscored));
    let mut recogniser = Recogniser::new(replaces, unresolved, &bindings);
    program.visit_with(&mut recogniser);

    let mut lowering = FileLowering {
        options,
        comments,
        recogniser,
        bindings: &bindings,
        top_level: top_level_values(program),
        names,
        imports: HelperImports::new(program, file),
        needs: options.is_minimal.then(|| Needs::new(options.es3)),
        is_all_compiled: true,
        problems: Vec::new(),
        depth: 0,
        next_is_chained: false,
    };
    program.visit_mut_with(&mut lowering);
    report(lowering.problems);
    let is_minimal = options.is_minimal;
    let is_all_compiled = lowering.is_all_compiled;
    if is_minimal || !replaces.is_empty() {
        program.visit_mut_with(&mut Redirect { replaces, unresolved, is_minimal, is_all_compiled });
    }
    lowering.imports.finish(program);
    true
}
