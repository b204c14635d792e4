// What runs when a class is defined, which decides whether it can be wrapped, and whether a bundler may drop it.
import type { types as t } from '@babel/core';
import { mentions, type Types } from '../syntax';

export function isDecorated(node: t.Class): boolean {
  const parameters = node.body.body.flatMap((member) =>
    member.type === 'ClassMethod' && member.kind === 'constructor' ? member.params : [],
  );
  return [node, ...node.body.body, ...parameters].some((part) => 'decorators' in part && part.decorators?.length);
}

/** Whether any of the class's keys and static code passes `test`. Functions and instance fields run later. */
function runsAtDefinition(t: Types, node: t.Class, test: (node: t.Node) => boolean): boolean {
  const runs = (part: t.Node | null | undefined): boolean => {
    if (!part) return false;
    const isDeferred = t.isFunction(part) || (t.isProperty(part) && 'static' in part && !part.static);
    if (isDeferred) return 'key' in part && runs(part.key);
    const children = part as unknown as Record<string, t.Node | (t.Node | null)[] | null | undefined>;
    return test(part) || (t.VISITOR_KEYS[part.type] ?? []).some((key) => [children[key]].flat().some(runs));
  };
  return runs(node.body);
}

export function hasEffects(t: Types, node: t.Class): boolean {
  const effect = /^(StaticBlock|(Call|OptionalCall|New|TaggedTemplate|Assignment|Update)Expression)$/;
  const isPure = (part: t.Node): boolean => !!part.leadingComments?.some(({ value }) => /[#@]__PURE__/.test(value));
  return isDecorated(node) || runsAtDefinition(t, node, (part) => effect.test(part.type) && !isPure(part));
}

/** The body moves into a function, and the parent out of the scope of a class expression's own name. */
export function canWrap(t: Types, node: t.Class): boolean {
  const ownName = node.type === 'ClassExpression' ? node.id?.name : undefined;
  if (ownName && mentions(t, node.superClass as t.Node, (part) => t.isIdentifier(part, { name: ownName })))
    return false;
  return !runsAtDefinition(t, node, ({ type }) => type === 'AwaitExpression' || type === 'YieldExpression');
}
