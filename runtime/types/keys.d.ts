// The grammar of a definition's keys. Nothing here looks at a value: asking for a getter's type while the type
// of `this` is being worked out would be circular.

export type Keyword =
  | 'public'
  | 'protected'
  | 'private'
  | 'static'
  | 'const'
  | 'virtual'
  | 'override'
  | 'abstract'
  | 'proxy'
  | 'weak'
  | 'bound'
  | 'final'
  | 'readonly'
  | 'factory';

/** The last word of a key. */
export type Name<Key> = Key extends `${string} ${infer Rest}`
  ? Name<Rest>
  : Key extends 'constructor'
    ? '__construct'
    : Key;

/** Every word of a key but the last. */
export type Keywords<Key> = Key extends `${infer Word} ${infer Rest}` ? Exclude<Word, ''> | Keywords<Rest> : never;

/** Any key that has one of the keywords. */
export type With<Word extends Keyword> = `${Word} ${string}` | `${string} ${Word} ${string}`;

/** Any key that declares one of the names. */
export type Declaring<Wanted extends string> = Wanted | `${string} ${Wanted}`;

/** Those of the keys that declare one of the names. */
export type Named<Key, Wanted> = Key extends unknown ? (Name<Key> extends Wanted ? Key : never) : never;

export type StaticKey = With<'static' | 'const'>;
export type ConstructorKey = Declaring<'__construct' | 'constructor'>;

/** What only the runtime calls or reads. Under `(args)`, a class from `defineError` keeps the option that it passes on. */
export type HookKey =
  ConstructorKey | '(args)' | Declaring<'__mixin' | '__name' | '__toString' | '__init' | '__baseArgs'>;

/** Those of the keys whose methods still lack a body. An `abstract override` has one. */
export type AbstractKeys<Key> = Exclude<Key & With<'abstract'>, With<'override'>>;

export type Access<Key> =
  Key extends With<'public'>
    ? 'public'
    : Key extends With<'protected'>
      ? 'protected'
      : Key extends With<'private'>
        ? 'private'
        : Name<Key> extends '_' | `__${string}`
          ? 'public'
          : Name<Key> extends `_${string}`
            ? 'private'
            : 'public';

/** What two keys share when one replaces the other. Statics and instance members have separate names. */
export type Identity<Key> = Key extends StaticKey ? `static ${Name<Key> & string}` : Name<Key>;

/** The same members in a plain mapped type. TypeScript works out the keys of one with `as` anew at each use. */
export type Flattened<Table> = Table extends unknown ? { [Key in keyof Table]: Table[Key] } : never;

/** Tests for `never` without the usual `[Type] extends [never]`, which makes a costly tuple type at each use. */
export type IsNever<Type> = Extract<Type, unknown> extends never ? true : false;

export type Property<Owner, Key> = Owner[Key & keyof Owner];

type KeysByIdentity<Keys extends PropertyKey> = Flattened<{ [Key in Keys as Identity<Key> & PropertyKey]: Key }>;

/** The keys of a table that declare the same members as `Keys`. */
export type Matching<Table, Keys> = Property<KeysByIdentity<keyof Table>, Identity<Keys>> & keyof Table;

type InstanceName<Key> = Key extends StaticKey | HookKey ? never : Name<Key>;
type StaticName<Key> = Key extends HookKey ? never : Key extends StaticKey ? Name<Key> : never;
type IfPublic<Key> = Access<Key> extends 'public' ? Key : never;
type IfWritable<Key> = Key extends LockedKey ? never : Key;

export type LockedKey = With<'readonly' | 'const'>;

/**
 * The name under which a key appears in each part of a class, or `never`. TypeScript works each of these out once
 * for a key, however many classes inherit it.
 */
export interface Parts<Key> {
  writable: InstanceName<IfWritable<Key>>;
  locked: InstanceName<Key & LockedKey>;
  publicWritable: InstanceName<IfPublic<IfWritable<Key>>>;
  publicLocked: InstanceName<IfPublic<Key & LockedKey>>;
  static: StaticName<Key>;
  publicStatic: StaticName<IfPublic<Key>>;
  publicWritableStatic: StaticName<IfPublic<IfWritable<Key>>>;
  publicLockedStatic: StaticName<IfPublic<Key & LockedKey>>;
  hiddenStatic: StaticName<Exclude<Key, IfPublic<Key>>>;
}

export type Part = keyof Parts<unknown>;
