// Every kind of member, alone under each set of keywords, and over every other kind.
import type { Probe } from './probe';

const KEYWORDS = [
  'public',
  'protected',
  'private',
  'static',
  'const',
  'virtual',
  'override',
  'abstract',
  'proxy',
  'weak',
];
const VALUES = ['KEY: 1', 'KEY: null', `KEY: 'f'`, `KEY: ['a']`, 'KEY(a) {}', 'get KEY() { return 1; }'];
const NAMES = [
  ...['__construct', 'constructor', '__mixin', 'toString', '__toString', '__initProps', '__inst', '__super', '__self'],
  ...[
    'hasOwnProperty',
    'valueOf',
    'prototype',
    'length',
    'name',
    '$',
    'extend',
    'isA',
    'call',
    'caller',

    '0',
    'a-b',
    '_',
  ],
];

const MEANINGLESS = 'Keys that mean nothing';
const RESERVED = 'Members named `__inst`';

function excuseFor(entry: string, key: string, value: string): string | undefined {
  if (/__inst$|__super$|__initProps$|(static|const) prototype$/.test(key)) return RESERVED;
  const isAccessor = value.startsWith('get');
  const isMeaningless =
    (isAccessor && /proxy|construct/.test(key)) ||
    (entry === 'Trait' && /const /.test(key)) ||
    /(private|protected) (__mixin|toString|__toString)$|static (__construct|constructor)$/.test(key);
  return isMeaningless ? MEANINGLESS : undefined;
}

const keys = [
  ...KEYWORDS.flatMap((first, at) => [`${first} x`, ...KEYWORDS.slice(at + 1).map((second) => `${first} ${second} x`)]),
  ...NAMES.flatMap((name) => [name, `private ${name}`, `static ${name}`, `abstract ${name}`]),
];

export const keyProbes: Probe[] = ['Class', 'AbstractClass', 'Interface', 'Trait'].flatMap((entry) =>
  keys.flatMap((key) =>
    VALUES.map((value) => ({
      body: `return typeof ${entry}({ ${value.replace('KEY', () => `'${key}'`)} });`,
      excuse: excuseFor(entry, key, value),
    })),
  ),
);

const FALSY = 'x: null';
const STACKED = [`'abstract override x'(a) { return 'stacked'; }`, `'abstract override x'() { return 'stacked'; }`];
const ABSTRACT = [
  `'abstract x': ['a']`,
  `'abstract x': ['a', 'b']`,
  `'abstract protected x': ['a']`,
  `'weak abstract x': ['a']`,
];
const ABSTRACT_STATIC = `'abstract static x': ['a']`;
const MEMBERS = [
  ...['', 'x: 1', FALSY, `'protected x': 2`, `'private x': 3`, `'static x': 4`, `'const x': 5`],
  ...['', 'virtual ', 'override ', 'protected virtual ', 'weak '].flatMap((words) => [
    `'${words}x'(a) { return '${words}method'; }`,
    `'${words}x'() { return '${words}method'; }`,
  ]),
  ...[`'private x'(a) {}`, `'static x'(a) {}`, `get 'virtual x'() { return 6; }`, `get 'override x'() { return 7; }`],
  ...STACKED,
  ...ABSTRACT,
  ABSTRACT_STATIC,
];

/** Ways to put the member `UPPER` over the member `LOWER`, which `Base` has. */
const LAYERINGS = {
  subclass: 'entry.extend(Base, { UPPER })',
  trait: 'entry.use(Trait({ UPPER })).extend(Base, {})',
  traitWithBase: 'entry.use(Trait.extend(Base, { UPPER })).extend(Base, {})',
  traitWithInterface: `entry.use(Trait.implement(Interface({ x: ['a'] })).extend({ UPPER })).extend(Base, {})`,
  overTrait: 'entry.use(Trait({ LOWER })).extend({ UPPER })',
  besideTrait: 'entry.use(Trait({ LOWER }), Trait({ UPPER })).extend({})',
};

function excuseForPair(layering: string, lower: string, upper: string): string | undefined {
  const hasBase = layering.includes('Base');
  if (lower === FALSY) return 'an inherited field whose default is falsy';
  if (lower === ABSTRACT_STATIC || (ABSTRACT.includes(lower) && /static|const/.test(upper)))
    return 'An abstract method and a';
  if (hasBase && STACKED.includes(lower)) return '`abstract override` in a class';
  return undefined;
}

export const pairProbes: Probe[] = Object.values(LAYERINGS).flatMap((layering) =>
  MEMBERS.flatMap((lower) =>
    MEMBERS.map((upper) => {
      const base = layering.includes('Base') ? `const Base = define((entry) => entry.extend({ ${lower} })); ` : '';
      const type = `define((entry) => ${layering.replace('LOWER', lower).replace('UPPER', upper)})`;
      return { body: `${base}return memberX(${type});`, excuse: excuseForPair(layering, lower, upper) };
    }),
  ),
);

const PLAIN_BASES = [
  `function Base() {} Base.prototype.x = function (a) { return 'base'; };`,
  'function Base() {} Base.prototype.x = 1;',
  `function Base() { this.x = function (a) { return 'base'; }; }`,
  `function Base() { Object.assign(this, { x(a) { return 'base'; } }); }`,
  `function Base() { this.x = function (a) { return 'assigned'; }; } Base.prototype.x = function (a) { return 'base'; };`,
  'function Base() { this.x = 1; }',
  `const Base = { x(a) { return 'base'; } };`,
  'const Base = { x: 1 };',
  `class Base { x(a) { return 'base'; } }`,
  `class Base { x = (a) => 'base'; }`,
];

export const plainBaseProbes: Probe[] = PLAIN_BASES.flatMap((base) =>
  MEMBERS.map((member) => ({
    body: `${base} return memberX(define((entry) => entry.extend(Base, { ${member} })));`,
    excuse: /weak abstract/.test(member) ? "What a plain base's constructor assigns" : undefined,
  })),
);
