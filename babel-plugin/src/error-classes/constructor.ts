// Adds the calls that follow `super()`.
import type { types as t } from '@babel/core';
import type { Types } from '../syntax';

function isSuperCall(node: t.Node): node is t.CallExpression {
  return node.type === 'CallExpression' && node.callee.type === 'Super';
}

/** A statement stays a statement, which is where TypeScript looks for `super()`. */
function followSuper(t: Types, node: t.Node, makeCalls: () => t.Expression[]): t.Node {
  if (t.isClass(node) || (t.isFunction(node) && node.type !== 'ArrowFunctionExpression')) return node;
  const inList = (item: t.Node | null): (t.Node | null)[] => {
    if (item?.type !== 'ExpressionStatement' || !isSuperCall(item.expression))
      return [item && followSuper(t, item, makeCalls)];
    return [item, ...makeCalls().map((call) => t.expressionStatement(call))];
  };
  const children = node as unknown as Record<string, t.Node | (t.Node | null)[] | null | undefined>;
  for (const key of t.VISITOR_KEYS[node.type] ?? []) {
    const child = children[key];
    if (child) children[key] = Array.isArray(child) ? child.flatMap(inList) : followSuper(t, child, makeCalls);
  }
  return isSuperCall(node) ? t.sequenceExpression([node, ...makeCalls()]) : node;
}

/** The last of the calls must give `this`, as `super()` does. */
export function afterSuper(t: Types, body: t.ClassBody, makeCalls: () => t.Expression[]): void {
  let method = body.body.find((member) => t.isClassMethod(member, { kind: 'constructor' })) as
    | t.ClassMethod
    | undefined;
  if (!method) {
    const forward = t.callExpression(t.super(), [t.spreadElement(t.identifier('arguments'))]);
    const block = t.blockStatement([t.expressionStatement(forward)]);
    method = t.classMethod('constructor', t.identifier('constructor'), [], block);
    body.body.unshift(method);
  }
  followSuper(t, method.body, makeCalls);
}
