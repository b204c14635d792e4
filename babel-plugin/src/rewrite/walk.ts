// Takes each kind of node to its rule, and keeps track of whose `this` it stands under.
import type { types as t } from '@babel/core';
import { bare, keyName } from '../syntax';
import { deletion, memberAccess } from './accesses';
import { calleeThroughView, plainCall } from './calls';
import type { Method, Use } from './method';
import { returnedValue, returnStatement } from './returns';

const TYPE_KEYS = new Set(['typeAnnotation', 'typeArguments', 'typeParameters', 'returnType']);

/** How a node without a rule of its own uses the child under `key`. */
function useOf(node: t.Node, key: string): Use {
  switch (node.type) {
    case 'ExpressionStatement':
    case 'TemplateLiteral':
      return 'dropped';
    case 'BinaryExpression':
      return /^(==|!=|in)/.test(node.operator) ? 'kept' : 'dropped';
    case 'AssignmentExpression':
      if (key === 'left') return 'written';
      return /^(&&|\|\||\?\?)?=$/.test(node.operator) ? 'kept' : 'dropped';
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return key === 'left' ? 'written' : 'kept';
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'ObjectPattern':
    case 'RestElement':
      return 'written';
    case 'SwitchCase':
      return 'kept';
    default:
      return key === 'test' ? 'dropped' : 'kept';
  }
}

function declarator(method: Method, node: t.VariableDeclarator): void {
  const references = node.init && method.isReceiver(node.init) ? method.context.aliases.get(node) : undefined;
  for (const reference of references ?? []) method.aliasReferences.add(reference);
  if (references) method.set(node, 'init', method.instance(node.init as t.Node));
  else method.child(node, 'init');
  method.child(node, 'id', 'written');
}

function objectMember(method: Method, node: t.ObjectMember, use: Use): void {
  if (node.computed) method.child(node, 'key');
  if (keyName(node) === '__super') method.found.readsSuperOnView = true;
  if (node.type === 'ObjectMethod') method.inside(node, false);
  else method.child(node, 'value', use);
  if (node.type === 'ObjectProperty' && node.shorthand && method.isReceiver(node.value))
    method.set(node, 'shorthand', false);
}

/** Rewrites what a node holds. The node itself stays. */
function visitParts(method: Method, node: t.Node, use: Use): void {
  switch (node.type) {
    case 'OptionalCallExpression':
      method.child(node, 'arguments');
      calleeThroughView(method, node, 'callee');
      return;
    case 'TaggedTemplateExpression':
      method.child(node.quasi, 'expressions');
      calleeThroughView(method, node, 'tag');
      return;
    case 'VariableDeclarator':
      declarator(method, node);
      return;
    case 'ReturnStatement':
      returnStatement(method, node);
      return;
    case 'UnaryExpression':
      if (node.operator === 'delete') deletion(method, node);
      else method.child(node, 'argument', 'dropped');
      return;
    case 'ObjectProperty':
    case 'ObjectMethod':
      objectMember(method, node, use);
      return;
    case 'ArrowFunctionExpression':
      method.inside(node, method.place.ownThis);
      return;
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'StaticBlock':
    case 'ClassMethod':
    case 'ClassPrivateMethod':
    case 'ClassProperty':
    case 'ClassPrivateProperty':
    case 'ClassAccessorProperty':
      if ('computed' in node && node.computed) method.child(node, 'key');
      method.child(node, 'decorators');
      method.inside(node, false);
      return;
    case 'WithStatement':
      method.refuse('it has a with statement', node);
      break;
    case 'JSXIdentifier':
      if (node.name === 'this' && method.place.ownThis) method.refuse('it has a JSX tag that starts with this', node);
      break;
  }
  for (const key of method.context.t.VISITOR_KEYS[node.type] ?? [])
    if (!TYPE_KEYS.has(key)) method.child(node, key, useOf(node, key));
}

export function visit(method: Method, node: t.Node, use: Use): t.Node {
  if (use === 'returned') return returnedValue(method, node);
  if (node.type === 'Identifier' && !node.decorators && !method.aliasReferences.has(node)) return node;
  const inner = bare(node);
  if (inner !== node) {
    const replacement = visit(method, inner, use);
    return replacement === inner ? node : replacement;
  }
  if (method.isReceiver(node)) {
    method.found.thisEscapes = true;
    return method.view(node);
  }
  if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression')
    return memberAccess(method, node, use);
  if (node.type === 'CallExpression') return plainCall(method, node, use);
  visitParts(method, node, use);
  return node;
}
