// Turns a checked definition into a call of `compiled`. docs/architecture.md describes the format.
import type { types as t } from '@babel/core';
import { FORMAT_VERSION, LINK_DEFAULT, LINK_KEY } from '../../runtime/src/compiled/format';
import {
  ABSTRACT,
  COMPILED,
  CONST,
  HAS_SETTER,
  OVERRIDE,
  PRIVATE,
  PROXY,
  PUBLIC,
  RESOLVES_VIEW,
  SHARES_SUPER,
  STATIC,
} from '../../runtime/src/language/flags';
import { NotLowered } from './diagnostics';
import type { Links } from './links';
import { dataOf, functionKind, functionOf, isData, isRepeatable, type Member, type MemberFunction } from './members';
import { type DefinitionContext, rewriteFunction } from './rewrite';
import type { Types } from './syntax';

export interface Lowering {
  t: Types;
  links: Links;
  aliases: DefinitionContext['aliases'];
  members: Member[];
  name: string | undefined;
  isTrait: boolean;
}

/** The default of a member that is, or at run time may turn out to be, an instance field. */
function fieldValue(member: Member): t.Expression | undefined {
  return member.flags && !(member.flags & (STATIC | CONST | ABSTRACT | PROXY)) ? dataOf(member) : undefined;
}

function assignIds(members: Member[]): void {
  const seen = new Set<string>();
  for (const [index, member] of members.entries()) {
    member.id = seen.has(member.name) ? `${member.name} ${index}` : member.name;
    seen.add(member.name);
  }
}

/** Rewrites the functions in place, and adds to their flags. */
function rewriteFunctions({ t, links, aliases, members }: Lowering, publicFields: Set<string>): void {
  const privateFields = new Set(
    members.filter((member) => member.flags & PRIVATE && fieldValue(member)).map((member) => member.name),
  );
  const context: DefinitionContext = { t, links, aliases, publicFields, privateFields, edits: [] };
  const functions = members.filter(functionKind);
  let readsSuperOnView = false;
  for (const member of functions) {
    if (!member.flags) throw new NotLowered('its __name is a function', member.nodes[0].key);
    member.flags |= functionKind(member) | COMPILED;
    for (const node of member.nodes) {
      const fn = functionOf(node) as MemberFunction;
      const found = rewriteFunction(context, member, fn);
      const resolves = fn.async && !fn.generator && (member.flags & STATIC || !(member.flags & PRIVATE));
      if (found.returnsObject && resolves) member.flags |= RESOLVES_VIEW;
      if (found.thisEscapes && member.flags & OVERRIDE) member.flags |= SHARES_SUPER;
      if (fn.type === 'ObjectMethod' && fn.kind === 'set') member.flags |= HAS_SETTER;
      readsSuperOnView ||= found.readsSuperOnView;
    }
  }
  if (readsSuperOnView) for (const member of functions) member.flags |= SHARES_SUPER;
  for (const edit of context.edits) edit();
}

function fieldInitialiser({ t, links, members }: Lowering, publicFields: Set<string>): t.FunctionExpression {
  const body: t.Statement[] = [
    t.expressionStatement(t.callExpression(links.member(links.local('inherit'), 'call'), [t.thisExpression()])),
  ];
  for (const member of members) {
    const value = fieldValue(member);
    if (!value) continue;
    const { name, id } = member;
    const target = publicFields.has(name)
      ? links.member(t.thisExpression(), name)
      : t.memberExpression(t.thisExpression(), links.ask(LINK_KEY, name), true);
    const initial = isRepeatable(value)
      ? t.cloneNode(value, true, true)
      : t.callExpression(links.ask(LINK_DEFAULT, id), []);
    const assignment = t.expressionStatement(t.assignmentExpression('=', target, initial));
    body.push(isData(value) ? assignment : t.ifStatement(links.ask(LINK_DEFAULT, id), assignment));
  }
  return t.functionExpression(null, [], t.blockStatement(body));
}

/** `{ Name: fn }`. A property key names a function in stack traces, and minifiers leave it alone. */
function named({ t, links, name }: Lowering, fn: t.FunctionExpression): t.ObjectExpression {
  return t.objectExpression([t.objectProperty(links.key(name === undefined || name === '__proto__' ? '' : name), fn)]);
}

function constructorMaker(lowering: Lowering): t.FunctionExpression {
  const { t, links } = lowering;
  const initInPlace = t.callExpression(links.member(links.local('init'), 'call'), [t.thisExpression()]);
  const instance = t.conditionalExpression(
    links.isInstance(),
    t.sequenceExpression([initInPlace, t.thisExpression()]),
    t.newExpression(links.local('init'), []),
  );
  const body = t.blockStatement([
    t.variableDeclaration('var', [t.variableDeclarator(links.local('this'), instance)]),
    t.expressionStatement(
      t.callExpression(links.member(links.local('construct'), 'apply'), [
        links.local('this'),
        t.identifier('arguments'),
      ]),
    ),
    t.returnStatement(links.local('this')),
  ]);
  const made = named(lowering, t.functionExpression(null, [], body));
  return t.functionExpression(
    null,
    [links.local('init'), links.local('construct')],
    t.blockStatement([t.returnStatement(made)]),
  );
}

/** Gives the arguments for `compiled`. Throws `NotLowered`, and then has changed nothing. */
export function lowerDefinition(lowering: Lowering): t.Expression[] {
  const { t, links, members } = lowering;
  assignIds(members);
  const publicFields = new Set<string>();
  for (const member of members) {
    const value = fieldValue(member);
    if (member.flags & PUBLIC && value && isData(value)) publicFields.add(member.name);
  }
  rewriteFunctions(lowering, publicFields);

  const list = members.flatMap((member) => [
    t.stringLiteral(member.id),
    t.numericLiteral(member.flags),
    dataOf(member) ?? t.numericLiteral(0),
  ]);
  const functions = members
    .filter(functionKind)
    .flatMap(({ id, nodes }) =>
      nodes.map((node) => Object.assign(node, { key: Object.assign(links.key(id), { loc: node.key.loc }) })),
    );
  const made: t.Expression[] = [
    t.objectExpression(functions),
    named(lowering, fieldInitialiser(lowering, publicFields)),
  ];
  if (!lowering.isTrait) made.push(constructorMaker(lowering));
  const factory = t.functionExpression(
    null,
    links.parameters(),
    t.blockStatement([t.returnStatement(t.arrayExpression(made))]),
  );
  return [t.numericLiteral(FORMAT_VERSION), t.arrayExpression(list), links.requests(), factory];
}
