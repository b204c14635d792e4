import type { MemberBlueprint } from './blueprint';

export type Access = 'public' | 'protected' | 'private';

/**
 * What a member is for. Each name keeps one role in all programs, so that any body can use any name, declared or not.
 * Code only reaches roles that come earlier in this list, or its own `__super`, so every program ends.
 */
export const roles = [
  'data',
  'callback',
  'box',
  'staticData',
  'constant',
  'staticAccessor',
  'staticLow',
  'staticHigh',
  'accessor',
  'selfAccessor',
  'chain',
  'low',
  'middle',
  'high',
  'generator',
  'async',
  'setup',
] as const;

export type Role = (typeof roles)[number];

/** The names that classes share. A private member is the first of them with `_` before and a number after. */
export const namesByRole: Record<Role, readonly string[]> = {
  data: ['a', 'b', 'p', '_e'],
  callback: ['fn'],
  box: ['box'],
  staticData: ['s'],
  constant: ['K'],
  staticAccessor: ['sv'],
  staticLow: ['sm0'],
  staticHigh: ['sm1'],
  accessor: ['v'],
  selfAccessor: ['me'],
  chain: ['chain'],
  low: ['m0'],
  middle: ['m1'],
  high: ['m2'],
  generator: ['walk'],
  async: ['job'],
  setup: ['__construct'],
};

export const plainMethodRoles: readonly Role[] = ['chain', 'low', 'middle', 'high'];

export const comesBefore = (role: Role, other: Role): boolean => roles.indexOf(role) < roles.indexOf(other);
export const isStatic = (role: Role): boolean => role.startsWith('static') || role === 'constant';
export const isAccessor = (role: Role): boolean => role.toLowerCase().endsWith('accessor');
export const privateName = (role: Role, owner: number): string => `_${namesByRole[role][0]}${owner}`;

export interface Member {
  name: string;
  role: Role;
  access: Access;
  /** Every keyword but the access keyword. */
  keywords: string[];
  blueprint: MemberBlueprint;
}

export type MemberTable = Map<string, Member>;

export interface Definition {
  kind: 'class' | 'trait';
  name: string;
  /** The number in its private names. A trait may borrow that of a class, since their private names cannot clash. */
  owner: number;
  members: Member[];
  /** What its methods can reach, inherited members included. */
  visible: MemberTable;
  /** Why the plugins need not lower it, once there is a reason. */
  leftAlone?: string;
  /** Whether it breaks a rule on purpose. */
  isInvalid?: boolean;
}

export interface TraitDefinition extends Definition {
  base?: ClassDefinition;
  hasParameters: boolean;
}

export interface ClassDefinition extends Definition {
  parent?: ClassDefinition;
  /** Whether it has traits or a plain base. */
  hasOtherLayers: boolean;
  isAbstract: boolean;
}

export const has = (member: Member | undefined, keyword: string): boolean => !!member?.keywords.includes(keyword);
export const isAbstract = (member: Member | undefined): boolean => has(member, 'abstract') && !has(member, 'override');

export function isOverridable(member: Member): boolean {
  if (member.role === 'setup') return true;
  if (has(member, 'final')) return false;
  return has(member, 'virtual') || (has(member, 'override') && !isAccessor(member.role));
}

export function ancestry(definition: ClassDefinition | undefined): ClassDefinition[] {
  return definition ? [definition, ...ancestry(definition.parent)] : [];
}

/** The members that a subclass or a trait finds in `table`. */
export function inheritable(table: MemberTable | undefined): MemberTable {
  return new Map([...(table ?? [])].filter(([, member]) => member.access !== 'private'));
}
