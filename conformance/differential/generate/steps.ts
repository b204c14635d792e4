import type { Tape } from './blueprint';
import { Choices, type Context, type Dialect, oneOf } from './choices';
import type { Hierarchy } from './hierarchy';
import { has, type MemberTable, namesByRole, plainMethodRoles, privateName, type Role } from './model';

/** One thing that the program does to an instance from outside. */
interface Step extends Context {
  hierarchy: Hierarchy;
  /** The variable that holds the instance, and the members of its class. */
  target: string;
  members: MemberTable;
  other: string;
  /** Whether the two instances are of one class. */
  areAlike: boolean;
}

function name(step: Step, ...roles: Role[]): string {
  const declared = [...step.members.values()].filter(({ role }) => roles.includes(role)).map((member) => member.name);
  const any = [...namesByRole[roles[0]], privateName(roles[0], 0)];
  return step.choices.pick(declared.length && !step.choices.oneIn(4) ? declared : any);
}

const method = (step: Step) => `${step.target}.${name(step, ...plainMethodRoles)}`;
const argument = (step: Step) => step.choices.below(3);
const someClass = (step: Step) => step.choices.pick(step.hierarchy.classes).name;

/** ease.js takes any instance of the hierarchy for one of the method's own class. */
const mayBorrow = ({ dialect, areAlike }: Step) => dialect.beyondEasejs || (areAlike && !dialect.hasEasejsTraits);
/** Clear of the corners in docs/language.md: a sloppy write, a `delete`, and `__super` on an unrelated receiver. */
const mayFreeze = ({ dialect, areAlike }: Step) =>
  dialect.beyondEasejs && dialect.isStrict && areAlike && !dialect.used.has('write: delete');

const writeStep = oneOf<Step>('step', 3, {
  call: (s) => `${method(s)}?.(${argument(s)})`,
  read: (s) => `${s.target}.${name(s, 'data', 'accessor', 'selfAccessor')}`,
  write: (s) => `${s.target}.${name(s, 'data', 'accessor')} = 50`,
  // In ease.js, deleting a field uncovers the default on the prototype.
  delete: (s) => s.dialect.beyondEasejs && `delete ${s.target}.${name(s, 'data')}`,
  // ease.js gives the replacement a view as its receiver.
  'replace a method': (s) => `${s.target}.${name(s, 'low', 'middle')} = ${s.dialect.beyondEasejs ? 't.echo' : 'log'}`,
  'store a function': (s) => `${s.target}.fn = t.echo`,
  'call on a kept view': (s) => `t.kept.${name(s, ...plainMethodRoles)}?.(${argument(s)})`,
  'write on a kept view': (s) => `t.kept.${s.dialect.beyondEasejs ? name(s, 'data') : '_a0'} = 60`,
  'borrow for a kept view': (s) => mayBorrow(s) && `${method(s)}?.call(t.kept, ${argument(s)})`,
  'borrow for another instance': (s) => mayBorrow(s) && `${method(s)}?.call(${s.other}, ${argument(s)})`,
  'borrow for an unrelated object': (s) =>
    !s.dialect.hasEasejsTraits && `${method(s)}?.call(t.stranger, ${argument(s)})`,
  'call through a prototype': (s) =>
    !s.dialect.hasEasejsTraits && `${someClass(s)}.prototype.${name(s, ...plainMethodRoles)}?.call(${s.target}, 1)`,
  'call without a receiver': (s) => {
    // With no `this`, only compiled code still finds its `__super`.
    const called = name(s, ...plainMethodRoles);
    const isOverride = has(s.members.get(called), 'override');
    return s.dialect.beyondEasejs && !isOverride && `(0, ${s.target}.${called})?.(${argument(s)})`;
  },
  'call on an heir': (s) => s.dialect.beyondEasejs && `Object.create(${s.target}).${name(s, ...plainMethodRoles)}?.(1)`,
  'call through a Proxy': (s) =>
    s.dialect.beyondEasejs && `new Proxy(${s.target}, {}).${name(s, ...plainMethodRoles)}?.(1)`,
  freeze: (s) => mayFreeze(s) && `Object.freeze(${s.target})`,
  'static call': (s) => `${someClass(s)}.${name(s, 'staticLow', 'staticHigh')}?.(${argument(s)})`,
  'static read': (s) => `${someClass(s)}.$('${name(s, 'staticData', 'constant')}')`,
  'static write': (s) => `${someClass(s)}.$('${name(s, 'staticData', 'constant')}', 80)`,
  'static property': (s) =>
    s.dialect.beyondEasejs && `${someClass(s)}.${name(s, 'staticData', 'constant', 'staticAccessor')}`,
  'type test': (s) => {
    const { classes, traits, interfaces } = s.hierarchy;
    // In ease.js a later `implement` forgets the earlier ones, and the traits.
    const others = s.dialect.beyondEasejs ? [...traits.map(({ name }) => name), ...interfaces] : [];
    return `Class.isA(${s.choices.pick([...classes.map(({ name }) => name), ...others])}, ${s.target})`;
  },
  reflection: (s) =>
    s.dialect.beyondEasejs && `[Object.keys(${s.target}).join(), ${method(s)}?.name, ${method(s)}?.length]`,
});

function callEveryMethod(target: string, members: MemberTable): string[] {
  const lines: string[] = [];
  const names: string[] = [];
  for (const { name, role, access } of members.values()) {
    if (access !== 'public') continue;
    if (role === 'async') lines.push(`await t.settle(() => ${target}.${name}(1));`);
    else if (role === 'generator') lines.push(`t.step(() => [...${target}.${name}(1)]);`);
    else if (plainMethodRoles.includes(role)) names.push(name);
  }
  return names.length ? [`t.callEach(${target}, '${names.join(' ')}');`, ...lines] : lines;
}

/** Makes two instances, takes the steps, and then calls every public method to bring hidden state into the log. */
export function writeSteps(hierarchy: Hierarchy, tapes: Tape[], dialect: Dialect): string[] {
  const newestFirst = [...hierarchy.makers].reverse();
  if (!newestFirst.length) return [];
  const second = newestFirst[(tapes[0]?.at(-1) ?? 0) % newestFirst.length];
  // Each `use` makes a class of its own.
  const areAlike = second === newestFirst[0] && !second.expression.includes('.use');
  const instances = [
    { target: 'one', other: 'two', members: newestFirst[0].members },
    { target: 'two', other: 'one', members: second.members },
  ];
  const steps = tapes.map((tape) => {
    const choices = new Choices(tape);
    return `t.step(() => ${writeStep({ choices, dialect, hierarchy, areAlike, ...choices.pick(instances) })});`;
  });
  return [
    `const one = t.make(() => new (${newestFirst[0].expression})(1));`,
    // ease.js parks the arguments of a call without `new`, and keeps them if the constructor throws.
    `const two = t.make(() => ${dialect.beyondEasejs ? '' : 'new '}(${second.expression})(0));`,
    ...steps,
    ...instances.flatMap(({ target, members }) => callEveryMethod(target, members)),
  ];
}
