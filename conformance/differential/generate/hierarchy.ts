import type { DefinitionBlueprint, MemberBlueprint } from './blueprint';
import { Choices, type Context, type Dialect } from './choices';
import { addMember, declareMember, fitsOver } from './declarations';
import { writeMembers } from './members';
import {
  ancestry,
  type ClassDefinition,
  type Definition,
  has,
  inheritable,
  isAbstract,
  isAccessor,
  isOverridable,
  type Member,
  type MemberTable,
  plainMethodRoles,
  type TraitDefinition,
} from './model';

export interface Hierarchy {
  classes: ClassDefinition[];
  traits: TraitDefinition[];
  interfaces: string[];
  /** What can be called to get an instance: concrete classes, and classes with traits put on at run time. */
  makers: { expression: string; members: MemberTable }[];
  statements: string[];
}

const emptyMember: MemberBlueprint = { head: [], result: [], statements: [] };

/** Lays `trait` over `table` if the language allows that, and says whether it did. */
function mixIn(trait: TraitDefinition, host: ClassDefinition | undefined, table: MemberTable): boolean {
  if (trait.base && !ancestry(host).includes(trait.base)) return false;
  if (!trait.members.every((member) => fitsOver(member, table.get(member.name)))) return false;
  for (const member of trait.members) {
    const isHidden = member.access === 'private' || member.role === 'setup';
    if (!isHidden && !(isAbstract(member) && table.has(member.name))) table.set(member.name, member);
  }
  return true;
}

/** Picks traits that fit `host`, newest first, lays them over `table` and writes the `use` calls. */
function chooseTraits(
  hierarchy: Hierarchy,
  host: ClassDefinition | undefined,
  table: MemberTable,
  { choices, dialect }: Context,
) {
  const layers: TraitDefinition[][] = [];
  const newestFirst = [...hierarchy.traits].reverse();
  // ease.js fails on a third chained `use`.
  const attempts = newestFirst.length ? choices.pick([1, 1, 0, 2, 2, dialect.beyondEasejs ? 3 : 2]) : 0;
  for (let attempt = 0; attempt < attempts; attempt++) {
    const trait = newestFirst[(attempt + choices.below(newestFirst.length)) % newestFirst.length];
    // ease.js wants each `use` but the last to give a concrete class.
    if (layers.length && !dialect.beyondEasejs && [...table.values()].some(isAbstract)) break;
    // It also cannot meet a trait's abstract method with a proxy.
    const meetsProxy = trait.members.some((member) => has(table.get(member.name), 'proxy'));
    // And a trait's base loses its state unless it lies just beneath.
    const isApartFromBase = !!trait.base && (layers.length > 0 || host !== trait.base);
    const troublesEasejs = meetsProxy || isApartFromBase;
    if ((troublesEasejs && !dialect.beyondEasejs) || !mixIn(trait, host, table)) continue;
    const names = trait.members.filter(({ access }) => access !== 'private').map(({ name }) => name);
    const last = layers.at(-1);
    const overlaps = last?.some((other) => other === trait || other.members.some(({ name }) => names.includes(name)));
    if (last && !overlaps && choices.oneIn(2)) last.push(trait);
    else layers.push([trait]);
  }
  const argument = (trait: TraitDefinition, index: number) =>
    trait.hasParameters && choices.below(4) < 3 ? `${trait.name}(${index + 70})` : trait.name;
  return { layers, calls: layers.map((layer) => `.use(${layer.map(argument).join(', ')})`).join('') };
}

/** Writes the definition object, now and then in a way that no plugin can lower, to get mixed hierarchies. */
function writeDefinition(definition: Definition, dialect: Dialect, choices: Choices): string {
  const object = writeMembers(definition, dialect);
  if (!choices.oneIn(6)) return object;
  definition.leftAlone = 'passed through a call';
  return `t.same(${object})`;
}

function defineInterface(hierarchy: Hierarchy, methods: Member[]): string {
  const name = `I${hierarchy.interfaces.length}`;
  hierarchy.interfaces.push(name);
  hierarchy.statements.push(
    `const ${name} = Interface({ ${methods.map((method) => `${method.name}: ['x']`).join(', ')} });`,
  );
  return name;
}

/** Defines `Plain`, a constructor with a prototype, and gives its members. */
function definePlainBase(hierarchy: Hierarchy, dialect: Dialect): MemberTable {
  // ease.js runs the methods of a plain base on the view that they were called on.
  const result = dialect.beyondEasejs ? 'this' : 'x';
  hierarchy.statements.push(
    "function Plain() { this.b = 'Plain'; }",
    `Plain.prototype.m0 = function (x) { log('Plain.m0', x, this.b); return ${result}; };`,
  );
  return new Map<string, Member>([
    ['b', { name: 'b', role: 'data', access: 'public', keywords: [], blueprint: emptyMember }],
    ['m0', { name: 'm0', role: 'low', access: 'public', keywords: ['virtual'], blueprint: emptyMember }],
  ]);
}

/** ease.js gives a trait a copy of its base, which fails for all but the plainest classes. */
function canBeTraitBase(host: ClassDefinition, dialect: Dialect): boolean {
  const isAwkward = (member: Member) =>
    isAccessor(member.role) || has(member, 'proxy') || (member.access === 'protected' && isOverridable(member));
  const isSimple = !host.parent && !host.hasOtherLayers && !host.members.some(isAwkward);
  return !host.isAbstract && (isSimple || dialect.beyondEasejs);
}

function defineTrait(hierarchy: Hierarchy, blueprint: DefinitionBlueprint, dialect: Dialect, choices: Choices): void {
  const host = hierarchy.classes.at(-1);
  const base = choices.oneIn(4) && host && canBeTraitBase(host, dialect) ? host : undefined;
  const trait: TraitDefinition = {
    kind: 'trait',
    name: `T${hierarchy.traits.length}`,
    owner: Math.max(0, hierarchy.classes.length - (base ? 0 : choices.below(2))),
    base,
    members: [],
    visible: inheritable(base?.visible),
    hasParameters: false,
  };
  const site = { dialect, definition: trait, beneath: inheritable(host?.visible), mayBeAbstract: true };
  for (const member of blueprint.members.slice(0, 5)) declareMember({ ...site, extendsClass: !!base }, member);
  trait.hasParameters = trait.members.some(({ name }) => name === '__mixin');

  const object = writeDefinition(trait, dialect, choices);
  // ease.js cannot complete a method that was declared abstract twice.
  const fromInterface = trait.members.filter(
    (member) => member.access === 'public' && has(member, 'abstract') && (dialect.beyondEasejs || !isAbstract(member)),
  );
  let call = `Trait('${trait.name}', ${object})`;
  if (base) call = `Trait.extend(${base.name}, ${object})`;
  else if (fromInterface.length && !(dialect.beyondEasejs && choices.oneIn(2))) {
    call = `Trait('${trait.name}').implement(${defineInterface(hierarchy, fromInterface)}).extend(${object})`;
  }
  hierarchy.statements.push(`const ${trait.name} = ${call};`);
  hierarchy.traits.push(trait);

  if (!host || host.isAbstract) return;
  const members = inheritable(host.visible);
  const { calls } = chooseTraits(hierarchy, host, members, { choices, dialect });
  if (calls && ![...members.values()].some(isAbstract))
    hierarchy.makers.push({ expression: host.name + calls, members });
}

function defineClass(hierarchy: Hierarchy, blueprint: DefinitionBlueprint, dialect: Dialect, choices: Choices): void {
  const { classes } = hierarchy;
  const parent = classes.length ? classes.at(-choices.pick([1, 1, 1, 2])) : undefined;
  // In ease.js, an abstract class above a trait or an interface loses track of its base's members.
  const isMixed = hierarchy.traits.length + hierarchy.interfaces.length > 0;
  const mayBeAbstract = choices.oneIn(5) && (dialect.beyondEasejs || !isMixed);
  // The errors of ease.js are not real ones.
  const foreignBase =
    !parent && choices.oneIn(4) ? choices.pick(['Plain', dialect.beyondEasejs ? 'Error' : 'Plain']) : undefined;
  const beneath = foreignBase === 'Plain' ? definePlainBase(hierarchy, dialect) : inheritable(parent?.visible);
  const { layers, calls } = chooseTraits(hierarchy, parent, beneath, { choices, dialect });
  const definition: ClassDefinition = {
    kind: 'class',
    name: `C${classes.length}`,
    owner: classes.length,
    parent,
    hasOtherLayers: !!foreignBase || layers.length > 0,
    members: [],
    visible: new Map(beneath),
    isAbstract: false,
  };
  for (const member of blueprint.members) {
    declareMember({ dialect, definition, beneath, mayBeAbstract, extendsClass: !!parent }, member);
  }
  for (const member of [...definition.visible.values()].filter(isAbstract)) {
    if (mayBeAbstract) definition.isAbstract = true;
    else if (!definition.isInvalid) addMember(definition, { ...member, keywords: ['virtual'], blueprint: emptyMember });
  }

  const object = writeDefinition(definition, dialect, choices);
  const entry = definition.isAbstract ? 'AbstractClass' : 'Class';
  const base = parent?.name ?? foreignBase;
  // ease.js loses the base, or throws, in a chain with more than one `implement` or `use`.
  const takesLongChains = dialect.beyondEasejs;
  const promised = definition.members.filter(
    ({ name, role, access }) => access === 'public' && plainMethodRoles.includes(role) && !beneath.has(name),
  );
  const hasInterface =
    promised.some((member) => !isAbstract(member)) &&
    (takesLongChains || !(calls || hierarchy.interfaces.length)) &&
    choices.oneIn(5);
  const implement = hasInterface
    ? `.implement(${defineInterface(
        hierarchy,
        promised.filter((member) => !isAbstract(member)),
      )})`
    : '';

  let call = `${entry}('${definition.name}')${implement}${calls}.extend(${base ? `${base}, ` : ''}${object})`;
  if (base && ((layers.length > 1 && !takesLongChains) || choices.oneIn(2))) {
    const stage = parent ? base : `Class.extend(${base}, {})`;
    call = definition.isAbstract
      ? `AbstractClass${implement}.extend(${stage}${calls}, ${object})`
      : `${stage}${implement}${calls}.extend(${object})`;
    if (parent?.leftAlone && !definition.isAbstract) definition.leftAlone = 'its parent may have its own `extend`';
  }

  hierarchy.statements.push(`const ${definition.name} = ${call};`);
  classes.push(definition);
  if (!definition.isAbstract) hierarchy.makers.push({ expression: definition.name, members: definition.visible });
}

export function isTrait(blueprints: DefinitionBlueprint[], index: number): boolean {
  return blueprints.length > 1 && new Choices(blueprints[index].head).oneIn(index ? 2 : 6);
}

export function buildHierarchy(blueprints: DefinitionBlueprint[], dialect: Dialect): Hierarchy {
  const hierarchy: Hierarchy = { classes: [], traits: [], interfaces: [], makers: [], statements: [] };
  blueprints.forEach((blueprint, index) => {
    const define = isTrait(blueprints, index) ? defineTrait : defineClass;
    define(hierarchy, blueprint, dialect, new Choices(blueprint.head.slice(1)));
  });
  return hierarchy;
}
