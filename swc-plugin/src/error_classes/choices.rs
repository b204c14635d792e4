//! What a file's own code does to names and fields, which the repair must leave as it is.

use std::collections::HashSet;

use swc_core::atoms::Atom;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use crate::syntax::{bare, callee_of, key_name, property_name, string_of};

#[derive(Default)]
pub struct Choices {
    /// The keys that are assigned on any object, or `*` where an instance is given keys that the source does not show.
    assigned_keys: HashSet<Atom>,
    /// Whether `this.stack` is assigned.
    pub sets_stack: bool,
    /// The variables whose function is given another name.
    pub renamed: HashSet<Atom>,
    /// The variables whose `prototype.name` is set.
    names_errors: HashSet<Atom>,
    /// The variables whose `prototype` is frozen.
    frozen: HashSet<Atom>,
    /// The variables that hold `Symbol.hasInstance`. With decorators on, SWC moves every computed key into one.
    has_instance_keys: HashSet<Id>,
}

/// The `name` of a callee `object.name` or `object?.name`.
pub fn method_of<'a>(callee: &'a Expr, object: &str) -> Option<&'a str> {
    let member = match bare(callee) {
        Expr::OptChain(chain) => chain.base.as_member()?,
        other => other.as_member()?,
    };
    property_name(member).filter(|_| bare(&member.obj).is_ident_ref_to(object))
}

pub fn variable_name(expr: &Expr) -> Option<&Atom> {
    bare(expr).as_ident().map(|name| &name.sym)
}

/// The `name` of `name.prototype`.
pub fn prototype_owner(expr: &Expr) -> Option<&Atom> {
    variable_name(&bare(expr).as_member().filter(|member| property_name(member) == Some("prototype"))?.obj)
}

pub fn assigned_member(assignment: &AssignExpr) -> Option<&MemberExpr> {
    match assignment.left.as_simple()? {
        SimpleAssignTarget::Paren(ParenExpr { expr, .. })
        | SimpleAssignTarget::TsAs(TsAsExpr { expr, .. })
        | SimpleAssignTarget::TsNonNull(TsNonNullExpr { expr, .. }) => bare(expr).as_member(),
        other => other.as_member(),
    }
}

/// The `Name` of `Name.prototype`, or of `exports.Name.prototype`.
fn class_of_prototype(expr: &Expr) -> Option<Atom> {
    let owner = &bare(expr).as_member().filter(|member| property_name(member) == Some("prototype"))?.obj;
    bare(owner).as_member().and_then(property_name).map(Atom::from).or_else(|| variable_name(owner).cloned())
}

fn is_has_instance(key: &Expr) -> bool {
    method_of(key, "Symbol") == Some("hasInstance")
}

fn has_name_key(expr: &Expr) -> bool {
    let is_name = |property: &PropOrSpread| property.as_prop().is_some_and(|prop| key_name(prop) == Some("name"));
    bare(expr).as_object().is_some_and(|object| object.props.iter().any(is_name))
}

impl Choices {
    pub fn may_assign(&self, key: &str) -> bool {
        [key, "*"].into_iter().any(|key| self.assigned_keys.contains(&Atom::from(key)))
    }

    /// A `name` on a frozen prototype would make an assignment of it throw, here or in a foreign parent.
    pub fn names_its_errors(&self, variable: &Atom, is_foreign: bool) -> bool {
        self.names_errors.contains(variable)
            || (self.frozen.contains(variable) && (is_foreign || self.may_assign("name")))
    }

    pub fn is_instance_test(&self, member: &ClassMember) -> bool {
        let method = member.as_method().filter(|method| method.is_static && method.kind == MethodKind::Method);
        method.and_then(|method| method.key.as_computed()).is_some_and(|key| {
            is_has_instance(&key.expr)
                || key.expr.as_ident().is_some_and(|key| self.has_instance_keys.contains(&key.to_id()))
        })
    }

    fn note_assignment(&mut self, target: &MemberExpr) {
        let (key, is_on_this) = (property_name(target), bare(&target.obj).is_this());
        self.assigned_keys.extend(key.or((is_on_this && target.prop.is_computed()).then_some("*")).map(Atom::from));
        if key == Some("name") {
            self.names_errors.extend(class_of_prototype(&target.obj));
        }
        self.sets_stack |= is_on_this && key == Some("stack");
    }

    fn note_call(&mut self, method: &str, target: &Expr, second: Option<&Expr>) {
        if method == "assign" && bare(target).is_this() {
            self.assigned_keys.insert("*".into());
        }
        if method == "freeze" {
            self.frozen.extend(class_of_prototype(target));
        }
        let sets_name = match method {
            "defineProperty" => second.and_then(string_of) == Some("name"),
            "defineProperties" | "assign" => second.is_some_and(has_name_key),
            _ => false,
        };
        if sets_name {
            self.renamed.extend(variable_name(target).cloned());
            self.names_errors.extend(class_of_prototype(target));
        }
    }
}

impl Visit for Choices {
    fn visit_assign_expr(&mut self, assignment: &AssignExpr) {
        if let Some(target) = assigned_member(assignment) {
            self.note_assignment(target);
        }
        let key = assignment.left.as_ident().filter(|key| key.sym.starts_with("_computedKey"));
        self.has_instance_keys.extend(key.filter(|_| is_has_instance(&assignment.right)).map(BindingIdent::to_id));
        assignment.visit_children_with(self);
    }

    fn visit_call_expr(&mut self, call: &CallExpr) {
        let method = callee_of(call).and_then(|callee| method_of(callee, "Object").or(method_of(callee, "Reflect")));
        if let (Some(method), Some(target)) = (method, call.args.first()) {
            self.note_call(method, &target.expr, call.args.get(1).map(|second| &*second.expr));
        }
        call.visit_children_with(self);
    }
}
