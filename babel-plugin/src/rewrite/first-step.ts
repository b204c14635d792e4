// Finds the methods that start by using a member of `this`. Without a receiver they throw before anything else has
// happened, so their compiled form need not test for one, which is a sixth of the cost of a short call.
import type { types as t } from '@babel/core';
import { bare } from '../syntax';

/** The first thing of consequence that some code does, if it does anything. */
type Step = 'this' | 'other' | undefined;

function firstOf(nodes: (t.Node | null | undefined)[]): Step {
  for (const node of nodes) {
    const step = node ? stepOf(bare(node)) : undefined;
    if (step) return step;
  }
  return undefined;
}

/** For code that runs `nodes` in order, and then does something itself. */
function after(...nodes: (t.Node | null | undefined)[]): Step {
  return firstOf(nodes) ?? 'other';
}

function stepOf(node: t.Node): Step {
  switch (node.type) {
    case 'Identifier':
    case 'ThisExpression':
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
    case 'NullLiteral':
    case 'FunctionDeclaration':
      return undefined;
    case 'MemberExpression':
      return !node.computed && bare(node.object).type === 'ThisExpression' ? 'this' : after(node.object);
    case 'CallExpression':
      return firstOf([node.callee]) ?? firstOf(node.arguments) ?? 'other';
    case 'BinaryExpression':
      return after(node.left, node.right);
    case 'LogicalExpression':
      return after(node.left);
    case 'AssignmentExpression':
      if (node.left.type !== 'MemberExpression') return 'other';
      if (node.operator !== '=') return after(node.left);
      // A plain write fails only once its value is known.
      return bare(node.left.object).type === 'ThisExpression' && !node.left.computed
        ? (firstOf([node.right]) ?? 'this')
        : after(node.left.object);
    case 'UnaryExpression':
    case 'UpdateExpression':
    case 'ReturnStatement':
      return after(node.argument);
    case 'ConditionalExpression':
    case 'IfStatement':
      return after(node.test);
    case 'ExpressionStatement':
      return firstOf([node.expression]);
    case 'VariableDeclaration':
      return firstOf(node.declarations);
    case 'VariableDeclarator':
      return node.id.type === 'Identifier' ? firstOf([node.init]) : after(node.init);
    default:
      return 'other';
  }
}

export function startsOnThis(body: t.Statement[]): boolean {
  return firstOf(body) === 'this';
}
