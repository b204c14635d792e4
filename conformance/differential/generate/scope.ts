import type { Context } from './choices';
import { comesBefore, type Definition, isStatic, type Member, namesByRole, privateName, type Role } from './model';

/** A place inside a method. */
export interface Scope extends Context {
  definition: Definition;
  member: Member;
  /** The latest role that code here may not reach. */
  ceiling: Role;
  /** False inside a function that has a `this` of its own. */
  ownsThis: boolean;
  /** False in a parameter list, where the variables of the body do not exist yet. */
  hasAlias: boolean;
  hasSuper: boolean;
  /** Native `super` is valid only in method syntax, and does nothing useful in ease.js. */
  hasNativeSuper?: boolean;
  /** Whether a statement here may return the view. */
  canReturn?: boolean;
}

export const reaches = (scope: Scope, role: Role): boolean => comesBefore(role, scope.ceiling);
export const inPortableTrait = (scope: Scope): boolean =>
  scope.definition.kind === 'trait' && !scope.dialect.beyondEasejs;
/** In ease.js, a trait with a base reads the defaults of the base's fields, and not the host's values. */
export const onCopyOfBase = (scope: Scope): boolean =>
  inPortableTrait(scope) && 'base' in scope.definition && !!scope.definition.base;
export const inStatic = (scope: Scope): boolean => isStatic(scope.member.role);

/** The plainest way to say the method's `this`, or its alias. */
export function self(scope: Scope): string {
  return !scope.ownsThis || (scope.hasAlias && scope.choices.oneIn(4)) ? 'self' : 'this';
}

/** A member that the method can see and may use, with one of `roles`. */
export function declaredName(scope: Scope, roles: readonly Role[]): string | undefined {
  const names = [...scope.definition.visible.values()]
    .filter(({ role }) => roles.includes(role) && reaches(scope, role))
    .map(({ name }) => name);
  return names.length ? scope.choices.pick(names) : undefined;
}

/** Mostly a declared name. Otherwise any: undeclared, a subclass's, or private to another class. */
export function anyName(scope: Scope, role: Role, ...alike: Role[]): string {
  const { choices } = scope;
  const declared = choices.oneIn(4) ? undefined : declaredName(scope, [role, ...alike]);
  return declared ?? choices.pick([...namesByRole[role], privateName(role, 0), privateName(role, 1)]);
}
