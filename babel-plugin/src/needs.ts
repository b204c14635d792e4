// Works out which features of the runtime a lowered definition needs, for `runtime: "minimal"`. One too many costs
// bytes, and one too few gives a coded error, so nothing here can change what a program computes.
import type { types as t } from '@babel/core';
import {
  ABSTRACT,
  ACCESS,
  ACCESSOR,
  BOUND,
  COMPILED,
  CONST,
  FACTORY,
  FINAL,
  METHOD,
  OVERRIDE,
  PRIVATE,
  PROXY,
  RESOLVES_VIEW,
  SHARES_SUPER,
  STATIC,
  VIRTUAL,
} from '../../runtime/src/kernel/flags';
import { LINK_CALL, LINK_KEY } from '../../runtime/src/kernel/format';
import type { Links } from './links';
import { fieldValue } from './lower';
import { dataOf, isData, isRepeatable, type Member, sampleOf } from './members';
import type { Base } from './recognise';
import type { Findings } from './rewrite';
import type { Site } from './survey';
import { bare } from './syntax';

/** An export of classwright/helpers/features, less its version. */
type Feature = 'bases' | 'defaults' | 'members' | 'sharedSuper' | 'statics' | 'views';

/** A class of this file: the flags of its instance members, by name, and what lies beneath it. */
interface Lineage {
  flags: Map<string, number>;
  base: Lineage | Exclude<Base, t.Node>;
}

function isFunctionLiteral(node: t.Node): boolean {
  return typeof sampleOf(node) === 'function';
}

/** Whether the member looks like a method whose function is not written in place, which runs uncompiled. */
export function isUncompiledMethod(member: Member): boolean {
  const data = dataOf(member);
  if (!data || isData(data) || !member.flags || member.flags & PROXY) return false;
  if (member.flags & ABSTRACT) return !!(member.flags & OVERRIDE);
  const value = bare(data);
  return (
    isFunctionLiteral(value) ||
    (value.type === 'CallExpression' && value.arguments.some(isFunctionLiteral)) ||
    member.name === '__construct' ||
    !!(member.flags & (VIRTUAL | OVERRIDE | FINAL | BOUND | FACTORY))
  );
}

/** Whether the kernel can install the member by itself. `inherited` is what the lineage says of its name. */
function isPlain(member: Member, inherited: ReturnType<typeof find>): boolean {
  const { flags, name } = member;
  const allowed = flags & COMPILED ? ACCESS | VIRTUAL | OVERRIDE | FINAL | METHOD | COMPILED : ACCESS;
  if (!flags || flags & ~allowed || name === '__toString' || isUncompiledMethod(member)) return false;
  if (typeof inherited === 'number') return (inherited & ACCESS) === (flags & ACCESS);
  return !(flags & OVERRIDE) || inherited === 'project';
}

function needsOfMember(member: Member): Feature[] {
  const { flags } = member;
  const value = fieldValue(member);
  const isStatic = flags & (STATIC | CONST);
  const needs: [Feature, unknown][] = [
    ['sharedSuper', flags & SHARES_SUPER],
    ['statics', isStatic],
    ['defaults', value && !isRepeatable(value)],
    ['views', flags & PROXY || (!isStatic && flags & (BOUND | RESOLVES_VIEW))],
  ];
  return needs.flatMap(([feature, isNeeded]) => (isNeeded ? feature : []));
}

/** The flags of the nearest member of that name, `none` if that is out of reach, or else what the lineage starts from. */
function find(lineage: Lineage['base'], name?: string): number | Exclude<Base, t.Node> {
  let at = lineage;
  for (; typeof at === 'object'; at = at.base) {
    const flags = name === undefined ? undefined : at.flags.get(name);
    if (flags !== undefined) return at !== lineage && flags & PRIVATE ? 'none' : flags;
  }
  return at;
}

/** Whether a request is answered by a slot key. A name from another file of the project is taken to be declared there. */
function isDeclared(lineage: Lineage, name: string, kind: number): boolean {
  if (name === '__inst' || name === '__self') return false;
  const flags = find(lineage, name);
  if (typeof flags !== 'number') return flags === 'project';
  return flags & (METHOD | ABSTRACT | PROXY) ? kind === LINK_CALL && !(flags & BOUND) : kind === LINK_KEY;
}

export class Needs {
  private readonly lineages = new Map<Base, Lineage>();
  private returnsThis = false;
  private keepsResult = false;

  /** The kernel by itself needs ES5. */
  constructor(private readonly isForEs3: boolean) {}

  of({ call, base, step }: Site, members: Member[], links: Links, findings: Findings[]): Feature[] {
    const instanceMembers = members.filter((member) => !(member.flags & (STATIC | CONST)));
    const lineage: Lineage = {
      flags: new Map(instanceMembers.map((member) => [member.name, member.flags])),
      base: typeof base === 'string' ? base : (this.lineages.get(base) ?? 'foreign'),
    };
    this.lineages.set(call, lineage);

    const needs = new Set(members.flatMap(needsOfMember));
    if (lineage.base === 'foreign') needs.add('bases');
    const hasOddMember = members.some((member) => !isPlain(member, find(lineage.base, member.name)));
    if (this.isForEs3 || step?.chain.entry === 'FinalClass' || lineage.base === 'foreign' || hasOddMember)
      needs.add('members');
    let keepsResult = findings.some((found) => found.keepsResult);
    for (const name of links.askedNames()) {
      const kinds = links.kindsAsked(name).filter((kind) => kind === LINK_KEY || kind === LINK_CALL);
      const flags = find(lineage, name);
      if (kinds.some((kind) => !isDeclared(lineage, name, kind))) needs.add('views');
      if (name === '__self') needs.add('statics');
      if (kinds.length && typeof flags === 'number' && flags & ACCESSOR) keepsResult = true;
    }

    // A kept result is a view only if the callee returned `this`, as one in another file may.
    const returnsThis = findings.some((found) => found.returnsThis);
    this.returnsThis ||= returnsThis;
    this.keepsResult ||= keepsResult;
    const meetsThis = keepsResult ? this.returnsThis || find(lineage) !== 'none' : returnsThis && this.keepsResult;
    if (meetsThis || findings.some((found) => found.usesView)) needs.add('views');
    return [...needs].sort();
  }
}
