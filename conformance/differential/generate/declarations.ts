import type { MemberBlueprint } from './blueprint';
import { Choices, type Context, type Dialect, formNames, isBarred, oneOf } from './choices';
import {
  type Access,
  type Definition,
  has,
  isAbstract,
  isAccessor,
  isOverridable,
  isStatic,
  type Member,
  type MemberTable,
  namesByRole,
  plainMethodRoles,
  privateName,
  type Role,
  roles,
} from './model';

/** Where members are being declared. */
export interface Site {
  dialect: Dialect;
  definition: Definition;
  /** The members of the layers below: the ancestors of a class, or the class that a trait is written for. */
  beneath: MemberTable;
  mayBeAbstract: boolean;
  extendsClass: boolean;
}

interface Declaration extends Context, Site {
  role: Role;
  access: Access;
  replaced: Member | undefined;
}

// A role that is listed twice is declared twice as often.
const methodRoles: Role[] = ['low', 'low', 'low', 'middle', 'middle', 'high', 'chain', 'chain', 'generator', 'async'];
const traitRoles: Role[] = ['data', 'data', ...methodRoles, ...methodRoles, 'callback', 'setup', 'setup'];
const classRoles: Role[] = [
  ...(['data', 'data', 'data', 'data', 'data', 'callback', 'box', 'accessor', 'accessor', 'selfAccessor'] as const),
  ...methodRoles,
  ...(['low', 'middle', 'setup', 'setup'] as const),
  ...(['staticData', 'constant', 'staticAccessor', 'staticLow', 'staticHigh'] as const),
];

for (const form of [...roles, 'widened']) formNames.add(`member: ${form}`);

const isField = (role: Role) => role === 'data' || role === 'callback' || role === 'box';

const isPlainMethod = (d: Declaration) => plainMethodRoles.includes(d.role);
const inClass = (d: Declaration) => d.definition.kind === 'class';
// An ease.js trait cannot have a private proxy.
const mayBeProxy = (d: Declaration) =>
  isPlainMethod(d) && d.role !== 'chain' && (inClass(d) || d.access !== 'private' || d.dialect.beyondEasejs);
const mayAddKeyword = (d: Declaration) => d.dialect.beyondEasejs && inClass(d) && isPlainMethod(d);

const newMethod = oneOf<Declaration, string[]>('new method', 8, {
  virtual: (d) => (d.access === 'private' ? [] : ['virtual']),
  plain: () => [],
  abstract: (d) => d.mayBeAbstract && isPlainMethod(d) && d.access !== 'private' && !d.replaced && ['abstract'],
  proxy: (d) => mayBeProxy(d) && ['virtual', 'proxy'],
  bound: (d) => mayAddKeyword(d) && ['virtual', 'bound'],
});

const replacingMethod = oneOf<Declaration, string[]>('override', 12, {
  plain: () => ['override'],
  virtual: () => ['virtual', 'override'],
  proxy: (d) => mayBeProxy(d) && ['override', 'proxy'],
  final: (d) => mayAddKeyword(d) && ['final', 'override'],
  bound: (d) => mayAddKeyword(d) && ['bound', 'override'],
});

const traitOverMethod = oneOf<Declaration, string[]>('trait over a method', 3, {
  'stacks if it can': (d) => {
    // ease.js only stacks reliably on a method that the trait has from an interface.
    const works = d.dialect.beyondEasejs || (d.access === 'public' && !d.extendsClass);
    if (works && d.replaced && isOverridable(d.replaced)) return ['abstract', 'override'];
    return d.extendsClass ? ['override'] : ['abstract'];
  },
  'requires it': (d) => !d.extendsClass && ['abstract'],
  'overrides its base': (d) => d.extendsClass && ['override'],
});

/** Breaks a rule that takes two definitions to break, and that the runtime must therefore catch in compiled code too. */
const mistake = oneOf<Declaration & { replaced: Member }, Pick<Member, 'access' | 'keywords'>>('mistake', 1, {
  'no override': (d) => ({ access: d.access, keywords: [] }),
  'not virtual': (d) => !isOverridable(d.replaced) && { access: d.access, keywords: ['override'] },
  narrowed: (d) => d.replaced.access === 'public' && { access: 'protected', keywords: ['override'] },
  'abstract over concrete': (d) => d.mayBeAbstract && { access: d.access, keywords: ['abstract'] },
});

function keywordsFor(d: Declaration): string[] | undefined {
  const { role, replaced, choices, dialect } = d;
  if (role === 'constant') return ['const'];
  if (isStatic(role)) {
    const overrides = role !== 'staticData' && replaced && dialect.beyondEasejs && choices.oneIn(2);
    return overrides ? ['static', 'override'] : ['static'];
  }
  if (isField(role))
    return dialect.beyondEasejs && inClass(d) && role === 'data' && choices.oneIn(10) ? ['readonly'] : [];
  if (role === 'setup') return replaced ? ['override'] : [];
  if (isAccessor(role)) {
    if (!replaced) return d.access === 'private' ? [] : ['virtual'];
    return isOverridable(replaced) ? choices.pick([['override'], ['virtual', 'override']]) : undefined;
  }
  if (!replaced || isAbstract(replaced)) return newMethod(d);
  if (!inClass(d)) return d.extendsClass && !isOverridable(replaced) ? undefined : traitOverMethod(d);
  return isOverridable(replaced) ? replacingMethod(d) : undefined;
}

function chooseAccess(site: Site, role: Role, choices: Choices): Access {
  const access = choices.pick<Access>(['public', 'public', 'protected', 'private']);
  if (role === 'setup') return 'public';
  if (isField(role) && site.definition.kind === 'trait') return 'private';
  // ease.js runs a hidden getter once and keeps its value.
  if (isAccessor(role) && !site.dialect.beyondEasejs) return 'public';
  return access;
}

/** Adds the member that `blueprint` asks for, unless the language would refuse it here. */
export function declareMember(site: Site, blueprint: MemberBlueprint): void {
  const { definition, dialect, beneath } = site;
  const choices = new Choices(blueprint.head);
  const isTrait = definition.kind === 'trait';

  // Left to chance, few members would meet an inherited one.
  const inherited = [...beneath.values()].filter(({ role }) => !isTrait || methodRoles.includes(role));
  const met = choices.oneIn(isTrait ? 2 : 3) && inherited.length ? choices.pick(inherited) : undefined;
  const role = met?.role ?? choices.pick(isTrait ? traitRoles : classRoles);
  if (isBarred(dialect, `member: ${role}`)) return;
  if ((role === 'async' || role === 'generator') && !dialect.beyondEasejs) return;
  // ease.js runs the getters of an abstract class when a subclass is instantiated.
  if (isAccessor(role) && site.mayBeAbstract && !dialect.beyondEasejs) return;

  let access = met?.access ?? chooseAccess(site, role, choices);
  let name =
    access === 'private' ? privateName(role, definition.owner) : (met?.name ?? choices.pick(namesByRole[role]));
  if (isTrait && role === 'setup') name = '__mixin';
  if (definition.members.some((member) => member.name === name)) return;

  // Each class of an ease.js instance writes its own copy of an inherited protected field, so only `p` is one there.
  if (isField(role) && access !== 'private' && !dialect.beyondEasejs) access = name === 'p' ? 'protected' : 'public';

  const replaced = access === 'private' ? undefined : beneath.get(name);
  // ease.js cannot replace a static accessor, nor a field of any class but the direct parent.
  if (replaced && !dialect.beyondEasejs && (role === 'staticAccessor' || isField(role))) return;
  if (replaced) access = replaced.access;
  // In ease.js, a subclass's static view still has the protected method that was replaced.
  const mayWiden = !isTrait && (dialect.beyondEasejs || !isStatic(role));
  if (replaced?.access === 'protected' && mayWiden && choices.oneIn(3)) {
    access = 'public';
    dialect.used.add('member: widened');
  }

  const declaration = { ...site, choices, role, access, replaced };
  if (
    replaced &&
    !isAbstract(replaced) &&
    !isTrait &&
    isPlainMethod(declaration) &&
    choices.oneIn(isOverridable(replaced) ? 30 : 4)
  ) {
    definition.isInvalid = true;
    addMember(definition, { name, role, blueprint, ...mistake({ ...declaration, replaced }) });
    return;
  }

  const keywords = keywordsFor(declaration);
  if (!keywords) return;
  dialect.used.add(`member: ${role}`);
  addMember(definition, { name, role, access, keywords, blueprint });
}

export function addMember(definition: Definition, member: Member): void {
  definition.members.push(member);
  definition.visible.set(member.name, member);
}

/** Whether a trait's member can be mixed in over `beneath`. */
export function fitsOver(member: Member, beneath: Member | undefined): boolean {
  if (member.access === 'private' || member.role === 'setup') return true;
  if (!beneath) return !has(member, 'override');
  if (beneath.access !== member.access) return false;
  if (isAbstract(member)) return !isAbstract(beneath);
  return has(member, 'override') ? !isAbstract(beneath) && isOverridable(beneath) : isAbstract(beneath);
}
