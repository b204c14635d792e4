// Short ways to make nodes. The builders of @babel/types check every field, which costs more than the rest of lowering.
import type { types as t } from '@babel/core';

/** What ES3 reserves, and what later editions add in strict code. */
const RESERVED = new Set(
  `abstract await boolean break byte case catch char class const continue debugger default delete do double else enum
  export extends false final finally float for function goto if implements import in instanceof int interface let long
  native new null package private protected public return short static super switch synchronized this throw throws
  transient true try typeof var void volatile while with yield`.split(/\s+/),
);

export function identifier(name: string): t.Identifier {
  return { type: 'Identifier', name };
}

export function self(): t.ThisExpression {
  return { type: 'ThisExpression' };
}

export function string(value: string): t.StringLiteral {
  return { type: 'StringLiteral', value };
}

export function number(value: number): t.NumericLiteral {
  return { type: 'NumericLiteral', value };
}

export function array(elements: t.Expression[]): t.ArrayExpression {
  return { type: 'ArrayExpression', elements };
}

/** An object literal's key, in a form that ES3 accepts. */
export function key(name: string): t.Identifier | t.StringLiteral {
  return /^[a-z_$][\w$]*$/i.test(name) && !RESERVED.has(name) ? identifier(name) : string(name);
}

/** `{ name: value }` */
export function record(name: string, value: t.Expression): t.ObjectExpression {
  const property: t.ObjectProperty = {
    type: 'ObjectProperty',
    key: key(name),
    value,
    computed: false,
    shorthand: false,
  };
  return { type: 'ObjectExpression', properties: [property] };
}

/** `object[property]` */
export function index(object: t.Expression, property: t.Expression): t.MemberExpression {
  return { type: 'MemberExpression', object, property, computed: true };
}

/** `object.name`, in a form that ES3 accepts. */
export function member(object: t.Expression, name: string): t.MemberExpression {
  const property = key(name);
  return { type: 'MemberExpression', object, property, computed: property.type !== 'Identifier' };
}

export function call(callee: t.Expression, ...args: t.Expression[]): t.CallExpression {
  return { type: 'CallExpression', callee, arguments: args };
}

export function and(left: t.Expression, right: t.Expression): t.LogicalExpression {
  return { type: 'LogicalExpression', operator: '&&', left, right };
}

/** `value != null` */
export function isPresent(value: t.Expression): t.BinaryExpression {
  return { type: 'BinaryExpression', operator: '!=', left: value, right: { type: 'NullLiteral' } };
}

export function conditional(test: t.Expression, yes: t.Expression, no: t.Expression): t.ConditionalExpression {
  return { type: 'ConditionalExpression', test, consequent: yes, alternate: no };
}

export function statement(expression: t.Expression): t.ExpressionStatement {
  return { type: 'ExpressionStatement', expression };
}

export function assignment(left: t.MemberExpression, right: t.Expression): t.Statement {
  return statement({ type: 'AssignmentExpression', operator: '=', left, right });
}

export function when(test: t.Expression, consequent: t.Statement): t.IfStatement {
  return { type: 'IfStatement', test, consequent, alternate: null };
}

export function returning(argument: t.Expression): t.ReturnStatement {
  return { type: 'ReturnStatement', argument };
}

export function declarator(id: t.Identifier, init: t.Expression): t.VariableDeclarator {
  return { type: 'VariableDeclarator', id, init };
}

export function variable(id: t.Identifier, init: t.Expression): t.VariableDeclaration {
  return { type: 'VariableDeclaration', kind: 'var', declarations: [declarator(id, init)] };
}

export function fn(params: t.Identifier[], body: t.Statement[]): t.FunctionExpression {
  const block: t.BlockStatement = { type: 'BlockStatement', body, directives: [] };
  return { type: 'FunctionExpression', id: null, params, body: block, generator: false, async: false };
}

/** Gives a generated node the position of what it replaces, for source maps. */
export function at<Generated extends t.Node>(original: t.Node, generated: Generated, name?: string): Generated {
  // Node labels a frame with the name at its call site, so the original's would show as `__super` or `this`.
  if (original.loc) generated.loc ??= { ...original.loc, identifierName: name };
  return generated;
}
