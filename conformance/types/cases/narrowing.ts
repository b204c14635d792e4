// The `else` of `instanceof` removes only a type that `class` or `interface` declares. That of `isA` removes any.
import { Class, type Instance } from 'classwright';
import { defineError } from 'classwright/errors';
import { typeOf } from './expect.js';

const options = { fields: { id: 0 } };

const Gone = defineError('Gone', options);
const Locked = defineError('Locked', options);
for (const error of [Gone(), Locked()]) {
  if (error instanceof Gone) typeOf(error).is<Instance<typeof Gone>>();
  else typeOf(error).is<Instance<typeof Gone> | Instance<typeof Locked>>();
  if (error instanceof Locked) typeOf(error).is<Instance<typeof Locked>>();
}
for (const error of [Gone(), Locked()]) {
  if (error.isA(Gone)) typeOf(error).is<Instance<typeof Gone>>();
  else typeOf(error).is<Instance<typeof Locked>>();
}

export class Missing extends defineError('Missing', options) {}
export class Busy extends defineError('Busy', options) {}
for (const error of [new Missing(), new Busy()]) {
  if (error instanceof Missing) typeOf(error).is<Missing>();
  else typeOf(error).is<Busy>();
}

const Cat = Class('Cat', { lives: 9 });
const Dog = Class('Dog', { tricks: 0 });
for (const pet of [Cat(), Dog()]) {
  if (pet instanceof Cat) typeOf(pet).is<Instance<typeof Cat>>();
  else typeOf(pet).is<Instance<typeof Cat> | Instance<typeof Dog>>();
  if (Class.isA(Cat, pet)) typeOf(pet).is<Instance<typeof Cat>>();
  else typeOf(pet).is<Instance<typeof Dog>>();
}
