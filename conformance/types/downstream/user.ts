// Compiled beside the declaration files that TypeScript wrote for the cases.
import { Class } from 'classwright';
import { NotFound } from './errors.js';
import { typeOf } from './expect.js';
import { Dog, Shape } from './inheritance.js';
import { Account, Point } from './members.js';
import { Counter } from './statics.js';
import { Counted, File, Prefixed } from './traits.js';

const Beagle = Class('Beagle')
  .use(Counted)
  .extend(Dog, {
    'override speak'(times: number) {
      return this.__super(times) + this.sound;
    },
  });

typeOf(Beagle('woof', 1).feed().clear().speak(1)).is<string>();
typeOf(Account(1).deposit(1).itself.owner).is<string>();
typeOf(Point(1).doubled().x).is<number>();
typeOf(NotFound('/a', 404).status).is<number>();
typeOf(Counter.reset().count).is<number>();
typeOf(File.use(Prefixed('> '))().preview()).is<string>();

// @ts-expect-error protected
Account(1).balance;
// @ts-expect-error no setter
Account(1).summary = '';
// @ts-expect-error abstract
Shape();
