// What a class is called in the source.
import type { NodePath, types as t } from '@babel/core';
import { bare, propertyName, stringOf } from '../syntax';
import { variableName } from './choices';

export const ERROR_NAME = /(Error|Exception)$/;

export interface Names {
  /** The name to give the class and its instances. */
  source?: string;
  /** The variable that holds the class. */
  variable?: string;
  /** The name that the engine gives an anonymous class from where it stands, which a call around it would hide. */
  inferred?: string;
  /** Whether the engine infers a name that only it knows. */
  isInferredLate?: boolean;
}

export function memberName(member: t.Node): string | undefined {
  if (!('key' in member)) return undefined;
  return member.key.type === 'Identifier' && !('computed' in member && member.computed)
    ? member.key.name
    : stringOf(member.key);
}

/** The function around the class, unless it is called where it stands, and so is no factory. */
function ownerOf(path: NodePath): t.Function | undefined {
  const owner = path.getFunctionParent();
  return owner?.key === 'callee' ? undefined : owner?.node;
}

/** Whether the function around the class gives it back in the end. */
export function isReturned(path: NodePath, variable: string | undefined): boolean {
  const body = ownerOf(path)?.body;
  const result = body?.type === 'BlockStatement' ? body.body.findLast(isReturn)?.argument : body;
  return !!result && (bare(result) === path.node || (variable !== undefined && variableName(result) === variable));
}

function isReturn(node: t.Node): node is t.ReturnStatement {
  return node.type === 'ReturnStatement';
}

/** A function's variable names no error if it may hold a different class on each call, or does not read like a class. */
function isFactoryVariable(name: string, path: NodePath): boolean {
  const owner = ownerOf(path);
  if (!owner) return false;
  return !/^[A-Z]/.test(name) || isReturned(path, name) || (owner.params.length > 0 && !ERROR_NAME.test(name));
}

function fromTarget(target: t.Node, place?: NodePath): Names {
  if (target.type === 'Identifier') {
    const { name } = target;
    return { source: place && isFactoryVariable(name, place) ? undefined : name, variable: name, inferred: name };
  }
  // `exports.NotFound = class` names a class, and `module.exports = class` does not.
  const name = target.type === 'MemberExpression' ? propertyName(target) : undefined;
  return name && /^[A-Z]/.test(name) ? { source: name } : {};
}

/** SWC writes a decorated class expression as `(class {...}, _class)` before a plugin sees it. */
function isDecoratedPair(node: t.Node, value: t.Node): boolean {
  if (node.type !== 'SequenceExpression' || node.expressions.length !== 2) return false;
  return node.expressions[0] === value && /^_class\d*$/.test(variableName(node.expressions[1]) ?? '');
}

export function namesOf(path: NodePath<t.Class>): Names {
  if (path.node.id) return { source: path.node.id.name, variable: path.node.id.name };
  let value: NodePath = isDecoratedPair(path.parent, path.node) ? path.parentPath : path;
  const { node } = value;
  while (value.parentPath && bare(value.parent) === node) value = value.parentPath;
  const holder = value.parent;

  if (holder.type === 'ExportDefaultDeclaration') return { inferred: 'default' };
  if (holder.type === 'VariableDeclarator') return fromTarget(holder.id, path);
  if (holder.type === 'AssignmentExpression') return fromTarget(holder.left, path);
  if (holder.type === 'AssignmentPattern') return fromTarget(holder.left);
  if (value.key !== 'value') return {};
  const name = memberName(holder);
  return name === undefined ? { isInferredLate: true } : { source: name, inferred: name };
}
