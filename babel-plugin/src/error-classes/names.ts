// What a class is called in the source.
import type { NodePath, types as t } from '@babel/core';
import { bare, propertyName, stringOf } from '../syntax';

export interface Names {
  /** The name to give the class and its instances. */
  source?: string;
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

function fromTarget(target: t.Node): Names {
  if (target.type === 'Identifier') return { source: target.name, inferred: target.name };
  // `exports.NotFound = class` names a class, and `module.exports = class` does not.
  const name = target.type === 'MemberExpression' ? propertyName(target) : undefined;
  return name && /^[A-Z]/.test(name) ? { source: name } : {};
}

export function namesOf(path: NodePath<t.Class>): Names {
  if (path.node.id) return { source: path.node.id.name };
  let value: NodePath = path;
  while (value.parentPath && bare(value.parent) === path.node) value = value.parentPath;
  const holder = value.parent;

  if (holder.type === 'ExportDefaultDeclaration') return { inferred: 'default' };
  if (holder.type === 'VariableDeclarator') return fromTarget(holder.id);
  if (holder.type === 'AssignmentExpression' || holder.type === 'AssignmentPattern') return fromTarget(holder.left);
  if (value.key !== 'value') return {};
  const name = memberName(holder);
  return name === undefined ? { isInferredLate: true } : { source: name, inferred: name };
}
