// The rules of the language that a definition's keys can break.

import type { AbstractKeys, HookKey, IsNever, Keyword, Keywords, Matching, Name, StaticKey, With } from './keys.js';
import type { Added, AnyFunction, ArgumentsOf, Kept, Method } from './table.js';
import type { Replaced } from './view.js';

/** An object type that the definition satisfies only if it breaks no rule. It names each faulty key and its fault. */
export type Mistakes<Def, Inherited, Native, Complete> = Report<
  | KeyMistake<Def, keyof Def, Inherited, Native, Complete>
  | (Complete extends true
      ? Unimplemented<AbstractKeys<keyof Kept<Inherited, Def> | Added<Inherited, Def>>, Def, Native>
      : never)
>;

type Report<Found extends [PropertyKey, string]> =
  IsNever<Found> extends true ? object : { [Mistake in Found as Mistake[0]]: { error: Mistake[1] } };

type Unimplemented<Key, Def, Native> = Key extends string
  ? Name<Key> extends keyof Native
    ? never
    : [Key extends keyof Def ? Key : Name<Key> & string, 'is abstract: implement it, or use AbstractClass']
  : never;

type KeyMistake<Def, Key extends keyof Def, Inherited, Native, Complete> = Key extends string
  ? Keywords<Key> extends Keyword
    ? Key extends HookKey | With<'abstract' | 'weak'>
      ? never
      : Matching<Inherited, Key> extends never
        ? Complete extends true
          ? NewMemberMistake<Key, Inherited, Native>
          : never
        : OverrideMistake<Def, Key, Inherited, Matching<Inherited, Key>>
    : [Key, `has the unknown keyword '${Exclude<Keywords<Key>, Keyword> & string}'`]
  : never;

type NewMemberMistake<Key, Inherited, Native> =
  Key extends With<'override'>
    ? Replaced<Key, Inherited, Native> extends never
      ? [Key, 'overrides nothing']
      : never
    : never;

type OverrideMistake<Def, Key extends keyof Def, Inherited, Old extends keyof Inherited> =
  Old extends With<'final'>
    ? [Key, 'overrides a final member']
    : Key extends StaticKey
      ? never
      : Inherited[Old] extends AnyFunction
        ? MethodMistake<Def, Key, Old, Inherited[Old]>
        : never;

type MethodMistake<Def, Key extends keyof Def, Old, OldMethod> =
  Old extends With<'abstract' | 'weak'>
    ? ParameterMistake<Def, Key, OldMethod>
    : Old extends With<'virtual' | 'override'>
      ? Key extends With<'override'>
        ? ParameterMistake<Def, Key, OldMethod>
        : [Key, "replaces an inherited method: add 'override'"]
      : [Key, 'replaces a method that is not virtual'];

type ParameterMistake<Def, Key extends keyof Def, OldMethod> =
  Key extends With<'proxy'>
    ? never
    : Def[Key] extends Method<[...ArgumentsOf<OldMethod>, ...never[]], void>
      ? never
      : [Key, 'does not take the parameters of the method that it replaces'];
