// The parameter that takes a definition.
//
// A method's result is inferred from its body, its body needs `this`, and `this` is made from the definition. That is
// no cycle as long as TypeScript resolves the call without asking for any method's result or any getter's type. It
// asks for the getters of an object literal passed to an ordinary parameter (and then `this` is silently `any`), but
// not of one that is part of a union of argument lists. So a definition is always taken as `...definition`, and an
// overload that takes it first comes before those that take something else first.

import type { NativeConstructor } from './instance.js';
import type { IsNever } from './keys.js';
import type { Mistakes } from './mistakes.js';
import type { AnyFunction, Empty } from './table.js';
import type { Place, View } from './view.js';

/** Keeps a proxy's field name as a literal, and an abstract method's parameter names as a tuple. */
interface Hints {
  [key: `${string}proxy ${string}`]: '' | (string & {});
  [key: `${string}abstract ${string}`]: [] | unknown[];
  // These differ from the signatures that every object has, which would make TypeScript infer the results at once.
  toString(differs: never): void;
  toLocaleString(differs: never): void;
  valueOf(differs: never): void;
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

type Checked<Def, Inherited, Native, Found> =
  IsNever<Found> extends true
    ? [definition: object] | [definition: Contexts<Def, Inherited, Native>]
    : [definition: `${Found & string}`];

// biome-ignore lint/suspicious/noExplicitAny: only a definition that was refused sees it, and is spared follow-on errors
type Unresolved = Unmet & ThisType<any>;

/**
 * Infers `Def` from an object literal, types `this` in it, and checks it against what it inherits. `Complete` says
 * whether it must leave no method abstract. `Def` is `unknown` on TypeScript's first pass over the arguments, and
 * the last branch is where it is inferred.
 */
export type Definition<Def, Inherited = Empty, Native = unknown, Complete = false> = unknown extends Def
  ? [definition: object] | [definition: Unresolved]
  : Def extends AnyFunction | NativeConstructor
    ? [definition: Unmet]
    : Def extends infer Inferred extends object
      ? Checked<Inferred, Inherited, Native, Mistakes<Inferred, Inherited, Native, Complete>>
      : [definition: Def & Hints];
