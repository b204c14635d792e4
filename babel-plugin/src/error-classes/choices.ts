// What a file's own code does to names and fields, which the repair must leave as it is.
import type { types as t } from '@babel/core';
import { bare, keyName, propertyName, stringOf, type Types } from '../syntax';

export interface Choices {
  /** The keys that are assigned on any object, or `*` where an instance is given keys that the source does not show. */
  assignedKeys: Set<string>;
  /** Whether `this.stack` is assigned. */
  setsStack: boolean;
  /** The variables whose function is given another name. */
  renamed: Set<string>;
  /** The variables whose `prototype.name` is set. */
  namesErrors: Set<string>;
  /** The variables whose `prototype` is frozen. */
  frozen: Set<string>;
}

/** The `name` of a call `object.name(...)`. */
export function methodOf(call: t.CallExpression | t.OptionalCallExpression, object: string): string | undefined {
  const callee = bare(call.callee);
  if (callee.type !== 'MemberExpression' && callee.type !== 'OptionalMemberExpression') return undefined;
  return variableName(callee.object) === object ? propertyName(callee) : undefined;
}

export function variableName(node: t.Node | null | undefined): string | undefined {
  const inner = node && bare(node);
  return inner?.type === 'Identifier' ? inner.name : undefined;
}

/** The `name` of `name.prototype`. */
export function prototypeOwner(node: t.Node | undefined): string | undefined {
  const inner = node && bare(node);
  return inner?.type === 'MemberExpression' && propertyName(inner) === 'prototype'
    ? variableName(inner.object)
    : undefined;
}

export function isThis(node: t.Node | undefined): boolean {
  return !!node && bare(node).type === 'ThisExpression';
}

/** The `Name` of `Name.prototype`, or of `exports.Name.prototype`. */
function classOfPrototype(node: t.Node | undefined): string | undefined {
  const inner = node && bare(node);
  if (inner?.type !== 'MemberExpression' || propertyName(inner) !== 'prototype') return undefined;
  const owner = bare(inner.object);
  return owner.type === 'MemberExpression' ? propertyName(owner) : variableName(owner);
}

function hasNameKey(node: t.Node | undefined): boolean {
  const object = node && bare(node);
  if (object?.type !== 'ObjectExpression') return false;
  return object.properties.some((property) => property.type !== 'SpreadElement' && keyName(property) === 'name');
}

function note(names: Set<string>, name: string | undefined): void {
  if (name !== undefined) names.add(name);
}

function noteAssignment(choices: Choices, target: t.MemberExpression): void {
  const key = propertyName(target);
  note(choices.assignedKeys, key ?? (target.computed && isThis(target.object) ? '*' : undefined));
  if (key === 'name') note(choices.namesErrors, classOfPrototype(target.object));
  choices.setsStack ||= key === 'stack' && isThis(target.object);
}

function noteCall(choices: Choices, call: t.CallExpression): void {
  const [target, second] = call.arguments;
  const method = methodOf(call, 'Object') ?? methodOf(call, 'Reflect');
  if (method === 'assign' && isThis(target)) choices.assignedKeys.add('*');
  if (method === 'freeze') note(choices.frozen, classOfPrototype(target));
  const setsName =
    method === 'defineProperty'
      ? !!second && stringOf(second) === 'name'
      : (method === 'defineProperties' || method === 'assign') && hasNameKey(second);
  if (!setsName) return;
  note(choices.renamed, variableName(target));
  note(choices.namesErrors, classOfPrototype(target));
}

export function choicesOf(t: Types, program: t.Program): Choices {
  const choices: Choices = {
    assignedKeys: new Set(),
    setsStack: false,
    renamed: new Set(),
    namesErrors: new Set(),
    frozen: new Set(),
  };
  t.traverseFast(program, (node) => {
    const target = node.type === 'AssignmentExpression' ? bare(node.left) : undefined;
    if (target?.type === 'MemberExpression') noteAssignment(choices, target);
    if (node.type === 'CallExpression') noteCall(choices, node);
  });
  return choices;
}

export function mayAssign({ assignedKeys }: Choices, key: string): boolean {
  return assignedKeys.has(key) || assignedKeys.has('*');
}

/** A `name` on a frozen prototype would make an assignment of it throw, here or in a foreign parent. */
export function namesItsErrors(choices: Choices, variable: string, isForeign: boolean): boolean {
  return (
    choices.namesErrors.has(variable) || (choices.frozen.has(variable) && (isForeign || mayAssign(choices, 'name')))
  );
}
