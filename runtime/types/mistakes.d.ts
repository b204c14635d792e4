// The rules of the language that a definition's keys can break.

import type {
  AbstractKeys,
  InstanceKeys,
  Keyword,
  Keywords,
  Matching,
  MemberKeys,
  Name,
  Named,
  With,
  Without,
} from './keys.js';
import type { AnyFunction, ArgumentsOf, Method, Surviving, Yielding } from './table.js';
import type { Replaced } from './view.js';

/** An object type that the definition satisfies only if it breaks no rule. It names each faulty key and its fault. */
export type Mistakes<Def, Inherited, Native, Complete> = Report<
  | KeyMistake<Def, keyof Def, Inherited, Native, Complete>
  | (Complete extends true ? Unimplemented<keyof Def, keyof Inherited, keyof Native> : never)
>;

type Report<Found extends [PropertyKey, string]> = [Found] extends [never]
  ? object
  : { [Mistake in Found as Mistake[0]]: { error: Mistake[1] } };

type Unimplemented<Own, Inherited, NativeNames> =
  AbstractKeys<Surviving<Inherited, Own> | Exclude<Own, Yielding<Inherited, Own>>> extends infer Key extends string
    ? Key extends Named<Key, NativeNames>
      ? never
      : [Key extends Own ? Key : Name<Key> & string, 'is abstract: implement it, or use AbstractClass']
    : never;

type KeyMistake<Def, Key extends keyof Def, Inherited, Native, Complete> = Key extends string
  ? Keywords<Key> extends Keyword
    ? Key extends MemberKeys<Without<Key, 'abstract' | 'weak'>>
      ? OverrideMistake<Def, Key, Matching<keyof Inherited, Key>, Inherited, Native, Complete>
      : never
    : [Key, `has the unknown keyword '${Exclude<Keywords<Key>, Keyword> & string}'`]
  : never;

type OverrideMistake<Def, Key extends keyof Def, Old extends keyof Inherited, Inherited, Native, Complete> = [
  Old,
] extends [never]
  ? [Key, Complete, Replaced<Key, Inherited, Native>] extends [With<Key, 'override'>, true, never]
    ? [Key, 'overrides nothing']
    : never
  : Old extends With<Old, 'final'>
    ? [Key, 'overrides a final member']
    : Key extends InstanceKeys<Key>
      ? Inherited[Old] extends AnyFunction
        ? MethodMistake<Def, Key, Old, Inherited[Old]>
        : never
      : never;

type MethodMistake<Def, Key extends keyof Def, Old, OldMethod> = [Key, Old] extends [
  Without<Key, 'override'>,
  Without<Old, 'abstract' | 'weak'>,
]
  ? [Key, "replaces an inherited method: add 'override'"]
  : Old extends Without<Old, 'virtual' | 'override' | 'abstract' | 'weak'>
    ? [Key, 'overrides a method that is not virtual']
    : Key extends With<Key, 'proxy'>
      ? never
      : Def[Key] extends Method<[...ArgumentsOf<OldMethod>, ...never[]], void>
        ? never
        : [Key, 'does not take the parameters of the method that it replaces'];
