import { Class } from 'classwright';
import { typeOf } from './expect.js';

export const Counter = Class('Counter', {
  'const MAX': 10,
  'static label': 'counter',
  'protected static step': 1,
  'private static _count': 0,
  value: 0,

  'static __init'() {
    this.$('_count', this.MAX);
  },
  get 'static count'() {
    return this.$('_count');
  },
  'static next'() {
    return this._clamp(this.$('_count') + this.$('step'));
  },
  'static reset'() {
    // @ts-expect-error not a static
    this.value;
    // @ts-expect-error a private static field is reached through `$`
    this._count++;
    return this.$('_count', 0);
  },
  'static create'() {
    return { made: true };
  },
  'private static _clamp'(count: number) {
    return Math.min(count, this.$('MAX'));
  },
  increment() {
    // @ts-expect-error a static is not a member of the instance
    this.next();
    return this.value + this.__self.$('step') + this.__self.next();
  },
});

export const Timer = Counter.extend({
  'override static next'() {
    typeOf(this.__super()).is<number>();
    // @ts-expect-error private to the parent
    this.$('_count');
    return this.__super() + this.$('step');
  },
  'static create'() {
    return 'redefined';
  },
  'static tick'() {},
});

typeOf(Counter.MAX).is<number>();
typeOf(Counter.$('MAX')).is<number>();
typeOf(Counter.count).is<number>();
typeOf(Counter.$('label', 'clicks').label).is<string>();
typeOf(Counter.reset().next()).is<number>();
typeOf(Counter().increment()).is<number>();
typeOf(Timer.create()).is<string>();
Timer.reset().tick();

// @ts-expect-error constant
Counter.MAX = 1;
// @ts-expect-error constant
Counter.$('MAX', 1);
// @ts-expect-error wrong type
Counter.$('label', 1);
// @ts-expect-error protected
Counter.$('step');
// @ts-expect-error private
Counter._clamp(1);
// @ts-expect-error misspelt
Counter.$('lable');
// @ts-expect-error only the runtime calls it
Counter.__init();
// @ts-expect-error a static is not a member of the instance
Counter().label;

export const relabelled = Counter.$('label', 'clicks').reset();
export const Versioned = Class('Versioned', {
  get 'static latest'() {
    return this.$('_versions').length;
  },
  'private static _versions': ['1.0'],
});
typeOf(Versioned.latest).is<number>();

export const Release = Class({
  get 'static virtual major'() {
    return 1;
  },
  'bound static describe'() {
    return `v${this.major}`;
  },
  'static first'() {
    return Release();
  },
  notes: '',
});
export const NextRelease = Release.extend({
  get 'static override major'() {
    return this.__super() + 1;
  },
});
typeOf(NextRelease.major).is<number>();
typeOf(NextRelease.describe).is<() => string>();
typeOf(Release.first().notes).is<string>();
