// Reading, writing and deleting members of `this` and of native `super`.
import type { types as t } from '@babel/core';
import { LINK_KEY, LINK_PARENT } from '../../../runtime/src/kernel/format';
import * as build from '../build';
import { bare, propertyName } from '../syntax';
import { linkableName, type Method, type Use } from './method';

type Access = t.MemberExpression | t.OptionalMemberExpression;

export const ODD_SUPER = 'it uses native super in a static method, or other than to read or call a name';

export function isNativeSuper(method: Method, node: t.Node): boolean {
  return node.type === 'MemberExpression' && node.object.type === 'Super' && method.place.ownThis;
}

export function parentMember(method: Method, node: t.MemberExpression, use: Use): t.Expression {
  const name = linkableName(node);
  if (name === undefined || use === 'written' || method.isStatic) method.refuse(ODD_SUPER, node);
  method.found.usesView = true;
  return build.call(method.links.ask(LINK_PARENT, name ?? ''), method.instance(build.self()));
}

export function memberThroughView(method: Method, node: Access): void {
  if (propertyName(node) === '__super') method.found.readsSuperOnView = true;
  if (method.isReceiver(node.object)) method.set(node, 'object', build.at(node.object, method.view(node.object)));
  else method.child(node, 'object');
  if (node.computed) method.child(node, 'property');
}

export function memberAccess(method: Method, node: Access, use: Use): t.Node {
  if (isNativeSuper(method, node)) return parentMember(method, node as t.MemberExpression, use);
  const name = method.receiverMember(node);
  if (name === '__super' && use !== 'written') return method.superFunction(node);
  if (name === undefined || name === '__super' || method.isStatic) {
    memberThroughView(method, node);
    return node;
  }
  const object = method.instance(node.object);
  if (method.context.publicFields.has(name))
    return { type: 'MemberExpression', object, property: node.property, computed: node.computed };
  return build.index(object, build.at(node.property, method.links.ask(LINK_KEY, name)));
}

export function deletion(method: Method, node: t.UnaryExpression): void {
  const target = bare(node.argument);
  if (target.type !== 'MemberExpression' || !method.isReceiver(target.object) || method.isStatic)
    method.child(node, 'argument', 'written');
  else if (propertyName(target) === undefined) method.refuse('it deletes a computed member of this', node);
  else if (method.context.privateFields.has(propertyName(target) as string)) method.child(node, 'argument', 'written');
  else memberThroughView(method, target);
}
