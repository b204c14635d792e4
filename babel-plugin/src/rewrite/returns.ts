// Returned values: a caller gets what it called the method on, where the method returns `this`.
import type { types as t } from '@babel/core';
import * as build from '../build';
import { bare, isFresh } from '../syntax';
import { callOnInstance } from './calls';
import type { Method } from './method';

export function returnStatement(method: Method, node: t.ReturnStatement): void {
  if (method.place.ownReturn && node.argument && !isFresh(node.argument)) method.found.returnsObject = true;
  const converts = method.place.ownReturn && !method.isStatic && !method.fn.async && !method.fn.generator;
  method.child(node, 'argument', converts ? 'returned' : 'kept');
}

export function returnedValue(method: Method, node: t.Node): t.Node {
  const { links } = method;
  const inner = bare(node);
  if (inner.type === 'ConditionalExpression') {
    method.child(inner, 'test', 'dropped');
    method.child(inner, 'consequent', 'returned');
    method.child(inner, 'alternate', 'returned');
    return node;
  }
  if (isFresh(inner)) return method.visit(method, node, 'kept');
  if (method.isReceiver(inner)) {
    method.found.returnsThis = true;
    // An alias is still undefined if its declaration has not run.
    return links.call('self', inner.type === 'Identifier' ? build.and(inner, build.self()) : (inner as t.Expression));
  }
  const called = inner.type === 'CallExpression' && callOnInstance(method, inner);
  if (called) return links.call('leave', inner, build.self(), called.callee);
  return links.call('leave', method.visit(method, inner, 'kept') as t.Expression, build.self());
}
