// Every entry point, with every kind of value in each place.
import type { Probe } from './probe';

const VALUES = [
  ...['undefined', 'null', '0', '1', 'true', `''`, `'s'`, 'Symbol()'],
  ...['{}', '[]', '[1]', '{ x: 1 }', '{ x() {} }', 'Object.create(null)', '/r/', '{ prototype: { z: 1 } }'],
  ...['function () {}', '() => 1', 'class { q() {} }', 'P', 'new P()', 'P.bind(null)'],
  ...['C', 'C()', 'A', 'I', 'T', 'C.use(T)', `Class('N')`],
];

const NO_OBJECT = 'a definition that is no plain object';
const DROPPED = 'A second base, or a second definition';

/** `X` stands for the value. */
const CALLS: (string | [call: string, excuse: string])[] = [
  'Class.implement(X).extend({})().isA(T)',
  'C.use(Trait.implement(X).extend({}))().isA(T)',
  ['Class.isA(X, Class.implement(X).extend({})())', '`implement` of a `use` stage'],
  `Class.implement(X, I).extend({ i() { return 1; } })().i()`,
  'C.implement(X).extend({})().f',
  ...['Class', 'AbstractClass', 'FinalClass', 'Interface', 'Trait'].flatMap((entry) => [
    `typeof ${entry}(X)`,
    `typeof ${entry}('N', X)`,
    `typeof ${entry}(X, {})`,
    `typeof ${entry}({}, X)`,
    `typeof ${entry}('N', {}, X)`,
    `typeof ${entry}.extend(X, {})`,
  ]),
  ...['Class', 'FinalClass', 'Interface', 'Trait'].map((entry) => `typeof ${entry}.extend(X)`),
  ['typeof AbstractClass.extend(X)', NO_OBJECT],
  'typeof Class.extend(X, {})()',
  'typeof classwright(X)()',
  'Class.extend(C, X)().f',
  'Class.extend(X, C, {})().f',
  [`String(Class('N').extend(X))`, NO_OBJECT],
  'C.extend(X)().f',
  'C.extend({}, X)().f',
  ['C.extend(X, { k: 1 })().k', DROPPED],
  'C.implement(I).extend(X, { i() {} })().f',
  'typeof Class.implement(I).extend(X, { i() {} })()',
  ['C.use(T).extend(X, {})().f', DROPPED],
  'C.use(T).extend(X)().t()',
  'Class.use(T).extend(X, {})().t()',
  'C.use(X)().f',
  'AbstractClass.extend(A, X).isAbstract()',
  'String(I.extend(X))',
  'String(Interface.extend(I, X))',
  'String(Trait.extend(C, X))',
  'String(Trait.implement(I).extend(X))',
  ['String(Trait.implement(I).extend(X, {}))', DROPPED],
  '[Class.isClassInstance(X), Interface.isInterface(X), Trait.isTrait(X), Trait.isParameterTrait(X), Trait.isArgumentTrait(X)]',
  'Class.isClass(X)',
  '[Class.isA(X, C()), Class.isA(I, X), Class.isA(C, X), Class.isA(Interface({}), X), C().isA(X)]',
  ['Interface.isInstanceOf(X, C())', '`Interface.isInstanceOf(aClass, instance)`'],
  'Interface.isInstanceOf(I, X)',
  'I.isCompatible(X)',
  'Interface({}).isCompatible(X)',
  'Class.assertIsA(X, C())',
  'Class.assertIsA(C, X)',
  'C.$(X)',
  'C.$(X, 1)',
  'String(Class({ __name: X })).slice(0, 2)',
  'typeof C.call(X)',
  'C.prototype.m.call(X)',
];

export const argumentProbes: Probe[] = CALLS.flatMap((entry) => {
  const [call, excuse] = typeof entry === 'string' ? [entry] : entry;
  // A value that is used once stays in place, where the plugins' checks can see it.
  const isRepeated = call.split(/\bX\b/).length > 2;
  return VALUES.map((value) => ({
    body: isRepeated ? `const X = ${value}; return ${call};` : `return ${call.replace(/\bX\b/, `(${value})`)};`,
    excuse,
  }));
});
