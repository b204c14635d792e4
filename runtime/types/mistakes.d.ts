// The rules of the language that a definition's keys can break.

import type {
  AbstractKeys,
  Access,
  ConstructorKey,
  Declaring,
  HookKey,
  Keyword,
  Keywords,
  Matching,
  Name,
  StaticKey,
  With,
} from './keys.js';
import type { Added, AnyFunction, ArgumentsOf, Kept, Method } from './table.js';
import type { Replaced } from './view.js';

/** A sentence for each rule that the definition breaks, or `never`. */
export type Mistakes<Def, Inherited, Native, Complete> =
  | KeyMistake<Def, keyof Def, Inherited, Native, Complete>
  | (Complete extends true
      ? Unimplemented<AbstractKeys<keyof Kept<Inherited, Def> | Added<Inherited, Def>>, Native>
      : never);

type Fault<Key, Text extends string> = `'${Key & string}' ${Text}`;

type Unimplemented<Key, Native> = Key extends string
  ? Name<Key> extends keyof Native
    ? never
    : Fault<Name<Key>, 'is abstract: implement it, or use AbstractClass'>
  : never;

type KeyMistake<Def, Key extends keyof Def, Inherited, Native, Complete> = Key extends string
  ? Keywords<Key> extends Keyword
    ? Key extends HookKey | With<'abstract' | 'weak'> | Declaring<'toString'>
      ? ConstructorMistake<Key, Inherited>
      : Matching<Inherited, Key> extends never
        ? Complete extends true
          ? NewMemberMistake<Key, Inherited, Native>
          : never
        : OverrideMistake<Def, Key, Inherited, Matching<Inherited, Key>>
    : Fault<Key, `has the unknown keyword '${Exclude<Keywords<Key>, Keyword> & string}'`>
  : never;

type ConstructorMistake<Key, Inherited> = Key extends ConstructorKey
  ? Exclude<Matching<Inherited, Key>, With<'abstract' | 'weak'>> extends infer Old
    ? Old extends With<'final'>
      ? Fault<Key, 'overrides a final member'>
      : Old extends string
        ? Key extends With<'override' | 'weak'>
          ? never
          : Fault<Key, "replaces an inherited constructor: add 'override'">
        : never
    : never
  : never;

/** TypeScript does not know the methods that were assigned to a plain function's prototype. */
type HasUntypedBase<Inherited, Native> = unknown extends Native
  ? 'weak __construct' extends keyof Inherited
    ? true
    : false
  : false;

type NewMemberMistake<Key, Inherited, Native> =
  Key extends With<'override'>
    ? Replaced<Key, Inherited, Native> extends never
      ? HasUntypedBase<Inherited, Native> extends true
        ? never
        : Fault<Key, 'overrides nothing'>
      : never
    : never;

type OverrideMistake<Def, Key extends keyof Def, Inherited, Old extends keyof Inherited> =
  Old extends With<'final'>
    ? Fault<Key, 'overrides a final member'>
    : Key extends StaticKey
      ? never
      : Access<Key> extends Access<Old> | 'public'
        ? Inherited[Old] extends AnyFunction
          ? MethodMistake<Def, Key, Old, Inherited[Old]>
          : never
        : Fault<Key, 'is less visible than the member that it replaces'>;

type MethodMistake<Def, Key extends keyof Def, Old, OldMethod> =
  Old extends With<'abstract' | 'weak'>
    ? ParameterMistake<Def, Key, OldMethod>
    : Old extends With<'virtual' | 'override'>
      ? Key extends With<'override'>
        ? ParameterMistake<Def, Key, OldMethod>
        : Fault<Key, "replaces an inherited method: add 'override'">
      : Fault<Key, 'replaces a method that is not virtual'>;

type ParameterMistake<Def, Key extends keyof Def, OldMethod> =
  Key extends With<'proxy'>
    ? never
    : Def[Key] extends Method<[...ArgumentsOf<OldMethod>, ...never[]], void>
      ? never
      : Fault<Key, 'does not take the parameters of the method that it replaces'>;
