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
    let links = &mut context.links;
    let variable = links.new_instance_variable();
    let test = if has_receiver { links.is_branded() } else { links.is_instance() };
    let instance = links.instance_if(test);
    let mut method = Method {
        context,
        owner,
        instance: variable.clone().into(),
        instance_uses: 0,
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

    // The instance is found at the start of the body, or in place where that is its only use.
    let is_in_place = has_receiver && method.instance_uses == 1;
    if is_in_place {
        method.instance = instance.clone();
    }
    method.within(Place { in_parameters: true, ..method.place }, |method| {
        params.into_iter().for_each(|param| param.visit_mut_with(method))
    });
    stmts.visit_mut_with(&mut method);
    if method.instance_uses > 0 && !is_in_place {
        stmts.insert(stmts.iter().take_while(|stmt| is_directive(stmt)).count(), build::var(variable, instance));
    }
    method.refusal.map_or(Ok(method.found), Err)
}
