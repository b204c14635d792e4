// The parameter that takes a definition.
//
// A method's result is inferred from its body, its body needs `this`, and `this` is made from the definition. That is
// no cycle as long as TypeScript resolves the call without asking for any method's result or any getter's type. It
// asks for the getters of an object literal passed to an ordinary parameter (and then `this` is silently `any`), but
// not of one that is part of a union of argument lists. So a definition is always taken as `...definition`, and an
// overload that takes it first comes before those that take something else first.

import type { NativeConstructor } from './instance.js';
import type { Mistakes } from './mistakes.js';
import type { AnyFunction, Empty } from './table.js';
import type { Place, View } from './view.js';

/** Keeps a proxy's field name as a literal, and an abstract method's parameter names as a tuple. */
interface Hints {
  [key: `${string}proxy ${string}`]: '' | (string & {});
  [key: `${string}abstract ${string}`]: [] | unknown[];
}

declare const unmet: unique symbol;

/** No value has this property, so a comparison stops before it reaches the members beside it. */
interface Unmet {
  readonly [unmet]: true;
}

/** Never matched: it is there for TypeScript to find each member's `this` in, once the call is resolved. */
type Contexts<Def, Inherited, Native> = Unmet &
  ThisType<View<Def, Inherited, Native, 'accessor'>> & {
    [Key in keyof Def]: (this: View<Def, Inherited, Native, Place<Key>>, ...args: never) => void;
  };

/**
 * Infers `Def` from an object literal, types `this` in it, and checks it against what it inherits. `Complete` says
 * whether it must leave no method abstract. `Def` is `unknown` on TypeScript's first pass over the arguments, and
 * the last branch is where it is inferred.
 */
export type Definition<Def, Inherited = Empty, Native = unknown, Complete = false> = unknown extends Def
  ? [definition: object] | [definition: Unmet]
  : Def extends AnyFunction | NativeConstructor
    ? [definition: Unmet]
    : Def extends infer Inferred extends object
      ?
          | [definition: Mistakes<Inferred, Inherited, Native, Complete>]
          | [definition: Contexts<Inferred, Inherited, Native>]
      : [definition: Def & Hints];
