// Turns a checked definition into the arguments of `compiledV2`. docs/compiled-format.md describes them.
import type { types as t } from '@babel/core';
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
} from '../../runtime/src/kernel/flags';
import { LINK_DEFAULT, LINK_KEY } from '../../runtime/src/kernel/format';
import * as build from './build';
import { NotLowered } from './diagnostics';
import type { Links } from './links';
import { dataOf, functionKind, functionOf, isData, isRepeatable, type Member, type MemberFunction } from './members';
import { outlineOf } from './outline';
import { type DefinitionContext, type Findings, rewriteFunction } from './rewrite';
import type { Types } from './syntax';

export interface Lowering {
  t: Types;
  links: Links;
  aliases: DefinitionContext['aliases'];
  object: t.ObjectExpression;
  members: Member[];
  name: string | undefined;
  isTrait: boolean;
}

export interface Lowered {
  outline: t.Expression;
  factory: t.Expression;
  values: t.Expression[];
  findings: Findings[];
}

/** The default of a member that is, or at run time may turn out to be, an instance field. */
export function fieldValue(member: Member): t.Expression | undefined {
  return member.flags && !(member.flags & (STATIC | CONST | ABSTRACT | PROXY)) ? dataOf(member) : undefined;
}

function assignIds(members: Member[]): void {
  const seen = new Set<string>();
  for (const [index, member] of members.entries()) {
    member.id = seen.has(member.name) ? `${member.name} ${index}` : member.name;
    seen.add(member.name);
  }
}

function fieldNames(members: Member[], test: (member: Member, value: t.Expression) => unknown): Set<string> {
  const fields = members.filter((member) => {
    const value = fieldValue(member);
    return value && test(member, value);
  });
  return new Set(fields.map((member) => member.name));
}

/** Rewrites the functions in place, and adds to their flags. */
function rewriteFunctions({ t, links, aliases, members }: Lowering, publicFields: Set<string>): Findings[] {
  const privateFields = fieldNames(members, (member) => member.flags & PRIVATE);
  const context: DefinitionContext = { t, links, aliases, publicFields, privateFields, edits: [] };
  const functions = members.filter(functionKind);
  const findings: Findings[] = [];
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
      findings.push(found);
    }
  }
  if (findings.some((found) => found.readsSuperOnView)) for (const member of functions) member.flags |= SHARES_SUPER;
  for (const edit of context.edits) edit();
  return findings;
}

/** A function that sets the fields of everything beneath, then the definition's own. With none of those, `0`. */
function fieldInitialiser({ t, links, members }: Lowering, publicFields: Set<string>): t.Expression {
  const assignments = members.filter(fieldValue).map((member) => {
    const value = fieldValue(member) as t.Expression;
    const { name, id } = member;
    const target = publicFields.has(name)
      ? build.member(build.self(), name)
      : build.index(build.self(), links.ask(LINK_KEY, name));
    const initial = isRepeatable(value) ? t.cloneNode(value, true, true) : build.call(links.ask(LINK_DEFAULT, id));
    const assignment = build.assignment(target, initial);
    return isData(value) ? assignment : build.when(links.ask(LINK_DEFAULT, id), assignment);
  });
  if (!assignments.length) return build.number(0);
  const inherit = build.call(build.member(links.local('inherit'), 'call'), build.self());
  return build.fn([], [build.statement(inherit), ...assignments]);
}

/** `{ Name: function }`. A property key names a function in stack traces, and minifiers leave it alone. */
function namedConstructor({ links, name }: Lowering): t.Expression {
  const construct = build.member(build.member(links.local('start'), 'run'), 'apply');
  const body = [
    build.variable(links.local('this'), links.call('start', build.self())),
    build.statement(build.call(construct, links.local('this'), build.identifier('arguments'))),
    build.returning(links.local('this')),
  ];
  return build.record(name === undefined || name === '__proto__' ? '' : name, build.fn([], body));
}

/** Throws `NotLowered`, and then has changed nothing. */
export function lowerDefinition(lowering: Lowering): Lowered {
  const { links, members, object, isTrait } = lowering;
  assignIds(members);
  const publicFields = fieldNames(members, (member, value) => member.flags & PUBLIC && isData(value));
  const findings = rewriteFunctions(lowering, publicFields);
  const initialiser = fieldInitialiser(lowering, publicFields);
  const { text, ids } = outlineOf(members, links, isTrait);

  object.properties = [];
  for (const { id, nodes } of members.filter(functionKind)) {
    for (const node of nodes) {
      const { loc } = node.key;
      node.key = build.key(id);
      node.key.loc = loc;
      object.properties.push(node);
    }
  }
  const made = build.array([object, initialiser, ...(isTrait ? [] : [namedConstructor(lowering)])]);
  return {
    outline: build.string(text),
    factory: build.fn(links.parameters(ids), [build.returning(made)]),
    values: members.map(dataOf).filter((value) => value !== undefined),
    findings,
  };
}
