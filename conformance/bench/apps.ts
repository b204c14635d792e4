// Small apps, whose bundles are measured.

export const ONE_CLASS = `import { Class } from 'classwright';
const Counter = Class('Counter', {
  'private _count': 0,
  'protected step': 1,
  __construct(start) { this._count = start; },
  'virtual next'() { return (this._count += this.step); },
});
const Double = Counter.extend({
  'protected step': 2,
  'override next'() { return \`at \${this.__super()}\`; },
});
console.log(Double(10).next());`;

export const EVERY_FEATURE = `import { AbstractClass, FinalClass, Interface, Trait } from 'classwright';
const Writer = Interface('Writer', { write: ['text'] });
const Watched = Trait('Watched').implement(Writer).extend({
  'private _watchers': [],
  'abstract override write'(text) { this._watchers.forEach((watch) => watch(this)); return this.__super(text); },
});
const Log = AbstractClass('Log').implement(Writer).extend({
  'const LIMIT': 10,
  'readonly id': 0,
  'private _lines': new Set(),
  'proxy clear': '_lines',
  get size() { return this._lines.size; },
  'bound limit'() { return this.__self.$('LIMIT'); },
  'static open'() { return new this(); },
});
const Full = FinalClass('Full').extend(Error, {});
console.log(Log.use(Watched), Full('no room'));`;

export const DEFINES_AN_ERROR = `import { defineError } from 'classwright/errors';
const NoUser = defineError('NoUser', { fields: { id: 0 }, message: 'No user {{id}}' });
console.log(NoUser({ id: 7 }).message);`;

export const UNUSED_CLASS = `import { Class } from 'classwright';
const Unused = Class('Unused', { forgotten() { return 'never used'; } });
export const Used = Class('Used', { kept() { return 'called'; } });`;
