// Places the call that names a class: around it where possible, so that a bundler can drop a class that nothing uses.
import type { NodePath, types as t } from '@babel/core';
import type { Types } from '../syntax';
import { isField, isFunctionLike } from './fields';
import type { CallHelper } from './helpers';
import { memberName, type Names } from './names';

type NameCall = (target: t.Expression) => t.CallExpression;

export function pure(t: Types, call: t.CallExpression): t.CallExpression {
  return t.addComment(call, 'leading', '#__PURE__');
}

function mentionsClass(t: Types, value: t.Node, name: string | undefined): boolean {
  let found = false;
  t.traverseFast(value, (node) => {
    found ||= node.type === 'ThisExpression' || (node.type === 'Identifier' && node.name === name);
  });
  return found;
}

/** Static code that uses the class runs before a call around it would, so the call goes ahead of that code. */
function nameFromInside(t: Types, node: t.Class, nameCall: NameCall): boolean {
  for (const member of node.body.body) {
    if (member.type === 'StaticBlock') {
      member.body.unshift(t.expressionStatement(nameCall(t.thisExpression())));
      return true;
    }
    if (!isField(member) || !member.static || !member.value || isFunctionLike(member.value)) continue;
    if (mentionsClass(t, member.value, node.id?.name)) {
      member.value = t.sequenceExpression([nameCall(t.thisExpression()), member.value]);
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

function asExpression(node: t.Class): t.ClassExpression {
  return { ...node, type: 'ClassExpression', leadingComments: null, trailingComments: null };
}

function wrapAnonymous(t: Types, node: t.Class, { inferred }: Names, nameCall: NameCall): t.Expression {
  const value = node.type === 'ClassExpression' ? node : asExpression(node);
  if (inferred === undefined) return pure(t, nameCall(value));
  // A class that turns out not to be an error keeps the name that it had from its place.
  const holder = t.objectExpression([t.objectProperty(t.stringLiteral(inferred), value)]);
  return pure(t, nameCall(t.memberExpression(holder, t.stringLiteral(inferred), true)));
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

/** A class expression cannot be abstract, merge with a namespace, or take every kind of decorator. */
function mustStayDeclaration(node: t.ClassDeclaration, siblings: t.Node[]): boolean {
  const isDecorated = [node, ...node.body.body].some((part) => 'decorators' in part && part.decorators?.length);
  return !!node.abstract || isDecorated || (!!node.id && namespacesAmong(siblings).has(node.id.name));
}

function nameDeclaration(t: Types, path: NodePath<t.ClassDeclaration>, id: t.Identifier, nameCall: NameCall): void {
  const { node, parentPath } = path;
  const statement = parentPath.isExportDeclaration() ? parentPath : path;
  // Babel cannot export a `let` from a namespace.
  if (statement.parent.type === 'TSModuleBlock' || mustStayDeclaration(node, statement.container as t.Node[])) {
    replace(statement, statement.node, t.expressionStatement(nameCall(t.identifier(id.name))));
    return;
  }
  const value = pure(t, nameCall({ ...asExpression(node), id: t.cloneNode(id) }));
  const declaration = t.inheritsComments(t.variableDeclaration('let', [t.variableDeclarator(id, value)]), node);
  declaration.loc = node.loc;
  if (!parentPath.isExportDefaultDeclaration()) replace(path, declaration);
  else {
    const specifier = t.exportSpecifier(t.identifier(id.name), t.identifier('default'));
    replace(statement, t.inheritsComments(declaration, statement.node), t.exportNamedDeclaration(null, [specifier]));
  }
}

export function nameClass(t: Types, path: NodePath<t.Class>, names: Names, call: CallHelper): void {
  const { node } = path;
  const namesItself = node.body.body.some(
    (member) =>
      'static' in member && member.static && memberName(member) === 'name' && !(member as t.ClassProperty).declare,
  );
  const nameCall: NameCall = (target) => {
    if (names.source === undefined) return call('class', target);
    return call('class', target, t.stringLiteral(names.source), ...(namesItself ? [t.booleanLiteral(true)] : []));
  };

  if (nameFromInside(t, node, nameCall) || names.isInferredLate) return;
  if (node.type === 'ClassDeclaration' && node.id)
    nameDeclaration(t, path as NodePath<t.ClassDeclaration>, node.id, nameCall);
  else if (node.type === 'ClassExpression' || !mustStayDeclaration(node, []))
    replace(path, wrapAnonymous(t, node, names, nameCall));
}
