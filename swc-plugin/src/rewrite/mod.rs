//! Rewrites one method so that it runs on the instance.

mod accesses;
mod calls;
mod first_step;
mod method;
mod returns;
mod walk;

use std::collections::HashSet;

use swc_core::ecma::visit::VisitMutWith;

use self::first_step::starts_on_this;
pub use self::method::{DefinitionContext, Findings, Owner};
use self::method::{Method, Place, Use};
use crate::build;
use crate::compat::FunctionParts;
use crate::diagnostics::NotLowered;
use crate::flags::STATIC;
use crate::syntax::is_directive;

pub fn rewrite_function(
    context: &mut DefinitionContext,
    owner: &Owner,
    function: FunctionParts,
) -> Result<Findings, NotLowered> {
    let FunctionParts { params, stmts, is_async, is_generator } = function;
    let has_receiver = starts_on_this(stmts);
    let mut method = Method {
        instance: context.links.new_instance_variable(),
        context,
        owner,
        uses_instance: false,
        aliases: HashSet::new(),
        converts_returns: owner.flags & STATIC == 0 && !is_async && !is_generator,
        place: Place { own_this: true, own_return: true, in_parameters: false },
        next_use: Use::Kept,
        found: Findings::default(),
        refusal: None,
    };
    // A first walk, over a copy, finds the aliases, since a closure may use one above its declaration.
    stmts.clone().visit_mut_with(&mut method);
    (method.refusal, method.found) = (None, Findings::default());
    method.within(Place { in_parameters: true, ..method.place }, |method| {
        params.into_iter().for_each(|param| param.visit_mut_with(method))
    });
    stmts.visit_mut_with(&mut method);

    if method.uses_instance {
        let links = &mut method.context.links;
        let test = if has_receiver { links.is_branded() } else { links.is_instance() };
        let declaration = build::var(method.instance, links.instance_if(test));
        stmts.insert(stmts.iter().take_while(|stmt| is_directive(stmt)).count(), declaration);
    }
    method.refusal.map_or(Ok(method.found), Err)
}
