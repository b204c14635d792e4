import { AbstractClass, Class, FinalClass, type Instance, type Signature } from 'classwright';
import { typeOf } from './expect.js';

export const Animal = Class('Animal', {
  'protected sound': 'quiet',
  'private _age': 0,
  __construct(sound: string) {
    this.sound = sound;
  },
  'virtual speak'(times: number) {
    return this.sound.repeat(times);
  },
  'virtual legs'() {
    return 4;
  },
  'virtual feed'() {
    this._age++;
    return this;
  },
  'virtual protected rest'() {
    return true;
  },
  get 'virtual age'() {
    return this._age;
  },
  set 'virtual age'(age: number) {
    this._age = age;
  },
  sleep() {},
});

export const Dog = Animal.extend({
  get 'override age'() {
    typeOf(this.__super()).is<number>();
    return this.__super() * 7;
  },
  set 'override age'(age: number) {
    this.__super(age / 7);
  },
  'override __construct'(sound: string, _tricks: number) {
    this.__super(sound);
    // @ts-expect-error the parent takes a string
    this.__super(1);
  },
  'override speak'(times: number) {
    typeOf(this.__super(times)).is<string>();
    // @ts-expect-error the parent takes a number
    this.__super('twice');
    return `${this.__super(times)}${this.sound}`;
  },
  'final override legs'() {
    typeOf(this.__super()).is<number>();
    return this.__super();
  },
  'override feed'() {
    return this.__super();
  },
  'override public rest'() {
    return !this.__super();
  },
  fetch() {
    // @ts-expect-error private to the parent
    this._age;
    return this.feed();
  },
});

export const Puppy = Class('Puppy').extend(Dog, {
  play() {
    return this.sound;
  },
});

const puppy = Puppy('yip', 0);
typeOf(puppy.feed().fetch().play()).is<string>();
typeOf(puppy.rest()).is<boolean>();
typeOf(puppy.age).is<number>();
puppy satisfies Instance<typeof Animal>;
typeOf(Animal.extend()('moo').legs()).is<number>();
typeOf(Class.extend(null, { a: 1 })().a).is<number>();

// @ts-expect-error the inherited constructor takes two arguments
Puppy('yip');
// @ts-expect-error still protected
Animal('moo').rest();
// @ts-expect-error a parent is not its child
Animal('moo') satisfies Instance<typeof Dog>;
// @ts-expect-error misspelt, so it overrides nothing
Animal.extend({ 'override speek'() {} });
// @ts-expect-error `override` is missing
Animal.extend({ legs: () => 2 });
// @ts-expect-error not virtual
Animal.extend({ 'override sleep'() {} });
// @ts-expect-error final
Dog.extend({ 'override legs': () => 3 });
// @ts-expect-error the parent takes a number
Animal.extend({ 'override speak': (times: string) => times });
// @ts-expect-error less visible
Animal.extend({ 'override protected legs': () => 2 });
// @ts-expect-error `override` is missing
Animal.extend({ __construct() {} });
// @ts-expect-error final
Class({ 'final __construct'() {} }).extend({ 'override __construct'() {} });

export const Shape = AbstractClass('Shape', {
  'abstract area': [] as Signature<() => number>,
  'abstract scale': ['factor'],
  describe() {
    this.scale(1);
    return this.area().toFixed(1);
  },
});
export const Polygon = AbstractClass.extend(Shape, { scale(_factor: number) {} });
export const Square = Polygon.extend({
  side: 1,
  area() {
    return this.side ** 2;
  },
});

const shape: Instance<typeof Shape> = Square();
typeOf(shape).is<InstanceType<typeof Shape>>();
typeOf(shape.area()).is<number>();
typeOf(shape.scale(2)).is<unknown>();
typeOf(Square().describe()).is<string>();
if (shape.isA(Square)) typeOf(shape.side).is<number>();
if (shape instanceof Square) typeOf(shape.side).is<number>();

// @ts-expect-error abstract
new Shape();
// @ts-expect-error abstract
Shape();
// @ts-expect-error still abstract
Polygon();
// @ts-expect-error `scale` has a parameter
shape.scale();
// @ts-expect-error `area` is not implemented
Polygon.extend({});
// @ts-expect-error only AbstractClass may leave a method abstract
Class({ 'abstract run': [] });

export const Sealed = FinalClass('Sealed').extend(Animal, {});
typeOf(Sealed('hm').legs()).is<number>();
// @ts-expect-error final
Sealed.extend({});
// @ts-expect-error final
Class.extend(Sealed, {});

export function narrow(value: unknown) {
  if (Class.isA(Dog, value)) typeOf(value).is<Instance<typeof Dog>>();
  if (value instanceof Shape) typeOf(value.area()).is<number>();
  Class.assertInstanceOf(Square, value);
  typeOf(value.side).is<number>();
}

const Labelled = Class({
  'private _label': '',
  'virtual toString'() {
    return this._label;
  },
  valueOf() {
    return this._label.length;
  },
});
const Quoted = Labelled.extend({
  'override toString'() {
    return this.__super().trim();
  },
});
typeOf(Quoted().toString()).is<string>();
typeOf(Quoted().valueOf()).is<number>();
