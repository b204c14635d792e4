// Places the calls that begin and finish a repair: around the class where possible, so that a bundler can drop it.
import type { NodePath, types as t } from '@babel/core';
import { mentions, type Types } from '../syntax';
import { isDecorated } from './definition';
import { isField, isFunctionLike } from './fields';

export type Finish = (target: t.Expression) => t.Expression;

export function pure(t: Types, call: t.CallExpression): t.CallExpression {
  return t.addComment(call, 'leading', '#__PURE__');
}

/** Static code that uses the class runs before a call around it would, so the call goes ahead of that code. */
export function finishFromInside(t: Types, node: t.Class, finish: Finish): boolean {
  const isOwnClass = (part: t.Node): boolean =>
    part.type === 'ThisExpression' || (part.type === 'Identifier' && part.name === node.id?.name);
  for (const member of node.body.body) {
    if (member.type === 'StaticBlock') {
      member.body.unshift(t.expressionStatement(finish(t.thisExpression())));
      return true;
    }
    if (!isField(member) || !member.static || !member.value || isFunctionLike(member.value)) continue;
    if (mentions(t, member.value, isOwnClass)) {
      member.value = t.sequenceExpression([finish(t.thisExpression()), member.value]);
      return true;
    }
  }
  return false;
}

/** Earlier repairs may have moved the node down its list, so the path's own key is only where to start looking. */
function replace(path: NodePath, ...nodes: t.Node[]): void {
  const holder = path.parent as unknown as Record<string, t.Node | t.Node[]>;
  const list = path.listKey ? (holder[path.listKey] as t.Node[]) : undefined;
  if (list) list.splice(list.indexOf(path.node, path.key as number), 1, ...nodes);
  else holder[path.key as string] = nodes[0];
}

function isAbstract(member: t.Node): boolean {
  return 'abstract' in member && !!member.abstract;
}

/** `abstract` means nothing at run time, and an expression cannot have it. */
export function asExpression(t: Types, node: t.Class): t.ClassExpression {
  const body = { ...node.body, body: node.body.body.filter((member) => !isAbstract(member)) };
  const rest = {
    id: node.id && t.cloneNode(node.id),
    body,
    abstract: false,
    leadingComments: null,
    trailingComments: null,
  };
  return { ...node, ...rest, type: 'ClassExpression' };
}

/** An anonymous class that is not given a name keeps the one that it had from its place. */
export function underKey(t: Types, name: string, value: t.Expression): t.Expression {
  const holder = t.objectExpression([t.objectProperty(t.stringLiteral(name), value)]);
  return t.memberExpression(holder, t.stringLiteral(name), true);
}

const namespacesByList = new WeakMap<t.Node[], Set<string>>();

function namespacesAmong(statements: t.Node[]): Set<string> {
  let names = namespacesByList.get(statements);
  if (names) return names;
  names = new Set();
  for (const statement of statements) {
    const declared = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (declared?.type === 'TSModuleDeclaration' && declared.id.type === 'Identifier') names.add(declared.id.name);
  }
  namespacesByList.set(statements, names);
  return names;
}

function statementOf(path: NodePath): NodePath {
  return path.parentPath?.isExportDeclaration() ? path.parentPath : path;
}

/** An expression cannot merge with a namespace or take every kind of decorator, nor can Babel export a `let` from a namespace. */
export function mustStayDeclaration(path: NodePath<t.Class>): boolean {
  const { node } = path;
  if (node.type !== 'ClassDeclaration') return false;
  const statement = statementOf(path);
  if (isDecorated(node) || statement.parent.type === 'TSModuleBlock') return true;
  return !!node.id && namespacesAmong(statement.container as t.Node[]).has(node.id.name);
}

export function surround(path: NodePath<t.Class>, before: t.Statement, after: t.Statement[]): void {
  const statement = statementOf(path);
  replace(statement, before, statement.node, ...after);
}

/** Puts `value` where the class stood. A declaration becomes a `let`. */
export function substitute(t: Types, path: NodePath<t.Class>, value: t.Expression): void {
  const { node, parentPath } = path;
  if (node.type === 'ClassExpression' || !node.id) {
    replace(path, t.inheritsComments(value, node));
    return;
  }
  const declaration = t.inheritsComments(t.variableDeclaration('let', [t.variableDeclarator(node.id, value)]), node);
  declaration.loc = node.loc;
  if (!parentPath.isExportDefaultDeclaration()) replace(path, declaration);
  else {
    const specifier = t.exportSpecifier(t.identifier(node.id.name), t.identifier('default'));
    replace(parentPath, t.inheritsComments(declaration, parentPath.node), t.exportNamedDeclaration(null, [specifier]));
  }
}
