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

/** Those of the keys that have one of the keywords. */
export type With<Key, Word> = Key extends unknown ? ([Keywords<Key> & Word] extends [never] ? never : Key) : never;

/** Those of the keys that have none of the keywords. */
export type Without<Key, Word> = Key extends unknown ? ([Keywords<Key> & Word] extends [never] ? Key : never) : never;

/** Those of the keys that declare one of the names. */
export type Named<Key, Wanted> = Key extends unknown ? (Name<Key> extends Wanted ? Key : never) : never;

export type StaticKeys<Key> = With<Key, 'static' | 'const'>;
export type InstanceKeys<Key> = Without<Key, 'static' | 'const'>;
export type ConstructorKeys<Key> = Named<Key, '__construct'>;

/** Methods that still lack a body. An `abstract override` has one. */
export type AbstractKeys<Key> = Without<With<Key, 'abstract'>, 'override'>;

export type PrivateKeys<Key> = With<Key, 'private'> | Underscored<Without<Key, 'public' | 'protected'>>;
export type PublicKeys<Key> = Exclude<Without<Key, 'protected'>, PrivateKeys<Key>>;

type Underscored<Key> = Key extends unknown
  ? Name<Key> extends '_' | `__${string}`
    ? never
    : Named<Key, `_${string}`>
  : never;

/** Leaves out what only the runtime calls or reads. */
export type MemberKeys<Key> = Exclude<
  Key,
  Named<Key, '__construct' | '__mixin' | '__name' | '__toString'> | Named<StaticKeys<Key>, '__init' | '__baseArgs'>
>;

/** What two keys share when one replaces the other. Statics and instance members have separate names. */
export type Identity<Key> = Key extends StaticKeys<Key> ? `static ${Name<Key> & string}` : Name<Key>;

/** Those of the keys that declare the same member as one of the others. */
export type Matching<Key, Others> = WithIdentity<Key, Identity<Others>>;

type WithIdentity<Key, Wanted> = Key extends unknown ? (Identity<Key> extends Wanted ? Key : never) : never;
