//! Returned values: a caller gets what it called the method on, where the method returns `this`.

use swc_core::common::Spanned;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use super::method::{Method, Use};
use crate::build;
use crate::syntax::{bare_mut, is_fresh};

impl Method<'_, '_, '_> {
    pub fn returned(&mut self, expr: &mut Expr) {
        let inner = bare_mut(expr);
        let span = inner.span();
        let (helper, args) = match inner {
            Expr::Cond(conditional) => {
                self.child(&mut conditional.test, Use::Dropped);
                self.returned(&mut conditional.cons);
                return self.returned(&mut conditional.alt);
            }
            _ if is_fresh(inner) => return self.child(inner, Use::Kept),
            Expr::This(_) => ("self", vec![inner.take()]),
            // An alias is still undefined if its declaration has not run.
            _ if self.is_receiver(inner) => ("self", vec![build::and(inner.take(), build::this())]),
            _ => match inner.as_mut_call().and_then(|call| self.call_on_instance(call)) {
                Some(called) => ("leave", vec![inner.take(), build::this(), called.callee]),
                None => {
                    self.child(inner, Use::Kept);
                    ("leave", vec![inner.take(), build::this()])
                }
            },
        };
        self.found.returns_this |= helper == "self";
        *expr = self.context.links.call(helper, args);
        expr.set_span(span);
    }
}
