// Questions about single nodes.
import type { types as t } from '@babel/core';

export type Types = typeof t;

/** Looks through parentheses and type-only syntax. */
export function bare(node: t.Node): t.Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
    case 'TypeCastExpression':
      return bare(node.expression);
    default:
      return node;
  }
}

export function stringOf(node: t.Node): string | undefined {
  const inner = bare(node);
  if (inner.type === 'StringLiteral') return inner.value;
  return inner.type === 'TemplateLiteral' && !inner.expressions.length
    ? (inner.quasis[0].value.cooked ?? undefined)
    : undefined;
}

/** The `name` of `a.name` or `a['name']`. */
export function propertyName(node: t.MemberExpression | t.OptionalMemberExpression): string | undefined {
  if (node.computed) return stringOf(node.property);
  return node.property.type === 'Identifier' ? node.property.name : undefined;
}

/** The key of an object member, when it is written as a name, a string or an integer. */
export function keyName(node: t.ObjectMember): string | undefined {
  if (node.computed) return undefined;
  if (node.key.type === 'NumericLiteral')
    return Number.isSafeInteger(node.key.value) ? String(node.key.value) : undefined;
  return node.key.type === 'Identifier' ? node.key.name : stringOf(node.key);
}

/** Whether the expression gives a primitive whatever its operands are. */
export function isPrimitive(node: t.Node): boolean {
  const inner = bare(node);
  return /^(String|Numeric|Boolean|Null|BigInt|Template)Literal$|^(Unary|Binary|Update)Expression$/.test(inner.type);
}

/** Whether the expression gives a primitive or a new object, and so cannot be an instance or a view. */
export function isFresh(node: t.Node): boolean {
  return (
    isPrimitive(node) || /^(Object|Array|Function|ArrowFunction|Class)Expression$|^RegExpLiteral$/.test(bare(node).type)
  );
}

export function mentions(t: Types, value: t.Node, test: (node: t.Node) => boolean): boolean {
  let found = false;
  t.traverseFast(value, (node) => {
    found ||= test(node);
  });
  return found;
}
