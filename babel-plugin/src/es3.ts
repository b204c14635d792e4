import type { types as t } from '@babel/core';
import type { Types } from './syntax';

/** Quotes the property names that ES3 reserves: `a.catch` and `{ default: 1 }`. */
export function quoteReservedNames(t: Types, program: t.Program): void {
  const quoted = (name: t.Node): t.StringLiteral | undefined =>
    name.type === 'Identifier' && !t.isValidES3Identifier(name.name)
      ? Object.assign(t.stringLiteral(name.name), { loc: name.loc })
      : undefined;

  t.traverseFast(program, (node) => {
    if (!('computed' in node) || node.computed) return;
    if ('property' in node) {
      const property = quoted(node.property);
      if (property) Object.assign(node, { property, computed: true });
    } else if ('key' in node && !('shorthand' in node && node.shorthand)) node.key = quoted(node.key) ?? node.key;
  });
}
