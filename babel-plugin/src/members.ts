// Reads a definition's object literal into members.
import type { types as t } from '@babel/core';
import { ACCESSOR, METHOD } from '../../runtime/src/kernel/flags';
import { NotLowered } from './diagnostics';
import { bare, isPrimitive, keyName, stringOf } from './syntax';

export type MemberFunction = t.ObjectMethod | t.FunctionExpression;

export interface Member {
  key: string;
  /** The parsed key, filled in by the checks. `__name` has no flags. */
  name: string;
  flags: number;
  /** The name, made unique where `weak` allows one twice. */
  id: string;
  /** One node, or an accessor's two. */
  nodes: t.ObjectMember[];
}

export interface Members {
  members: Member[];
  /** Set when the literal does not show all its members plainly. */
  obstacle?: NotLowered;
}

export function readMembers(object: t.ObjectExpression): Members {
  const byKey = new Map<string, Member>();
  let obstacle: NotLowered | undefined;
  for (const node of object.properties) {
    const key = node.type === 'SpreadElement' ? undefined : keyName(node);
    if (node.type === 'SpreadElement') obstacle ??= new NotLowered('it has a spread', node);
    else if (key === undefined) obstacle ??= new NotLowered('it has a computed key', node.key);
    else if (key === '__proto__' && node.type === 'ObjectProperty' && !node.shorthand)
      obstacle ??= new NotLowered('it sets its own __proto__', node.key);
    else {
      const earlier = byKey.get(key)?.nodes;
      if (!earlier) byKey.set(key, { key, name: key, flags: 0, id: key, nodes: [node] });
      else if (earlier.length === 1 && isAccessor(earlier[0]) && isAccessor(node) && earlier[0].kind !== node.kind)
        earlier.push(node);
      else obstacle ??= new NotLowered('it repeats a key', node.key);
    }
  }
  return { members: [...byKey.values()], obstacle };
}

function isAccessor(node: t.ObjectMember): node is t.ObjectMethod {
  return node.type === 'ObjectMethod' && node.kind !== 'method';
}

/** The function written in place, if any. An arrow does not count: its `this` is not the class's. */
export function functionOf(node: t.ObjectMember): MemberFunction | undefined {
  if (node.type === 'ObjectMethod') return node;
  const value = bare(node.value);
  return value.type === 'FunctionExpression' ? value : undefined;
}

/** `METHOD` or `ACCESSOR` for a function written in place, else 0. */
export function functionKind(member: Member): number {
  return isAccessor(member.nodes[0]) ? ACCESSOR : functionOf(member.nodes[0]) ? METHOD : 0;
}

export function dataOf(member: Member): t.Expression | undefined {
  return functionKind(member) ? undefined : ((member.nodes[0] as t.ObjectProperty).value as t.Expression);
}

export const UNKNOWN: unique symbol = Symbol('unknown');

/** A stand-in with the type, and where the checks need it the value, that the expression is sure to have. */
export function sampleOf(expression: t.Node): unknown {
  const node = bare(expression);
  switch (node.type) {
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value;
    case 'NullLiteral':
      return null;
    case 'ObjectExpression':
    case 'RegExpLiteral':
      return {};
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
    case 'ClassExpression':
      return () => {};
    case 'ArrayExpression':
      // What cannot be seen here is left for the runtime to check.
      return node.elements
        .map((element) => (element ? sampleOf(element) : UNKNOWN))
        .filter((item) => item !== UNKNOWN && typeof item !== 'function');
    default:
      return stringOf(node) ?? UNKNOWN;
  }
}

/** Whether the value is sure not to be a function, which would make the member a method. */
export function isData(node: t.Node): boolean {
  return isPrimitive(node) || /^(Object|Array)Expression$|^RegExpLiteral$/.test(bare(node).type);
}

function isConstant(expression: t.Node | null): boolean {
  const node = expression && bare(expression);
  if (node?.type === 'UnaryExpression') return isConstant(node.argument);
  return !!node && (/^(Numeric|Boolean|Null|BigInt)Literal$/.test(node.type) || stringOf(node) !== undefined);
}

/** Whether evaluating the default again for each instance gives just what a shallow copy would. */
export function isRepeatable(expression: t.Node): boolean {
  const node = bare(expression);
  if (node.type === 'ArrayExpression') return node.elements.every(isConstant);
  if (node.type !== 'ObjectExpression') return isConstant(node);
  return node.properties.every(
    (property) =>
      property.type === 'ObjectProperty' &&
      (keyName(property) ?? '__proto__') !== '__proto__' &&
      isConstant(property.value),
  );
}
