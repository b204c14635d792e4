import type { Described, Kind, NativeConstructor } from './instance.js';
import type { Receiver } from './table.js';

type TypeName =
  | 'string'
  | 'number'
  | 'integer'
  | 'boolean'
  | 'bigint'
  | 'symbol'
  | 'function'
  | 'array'
  | 'date'
  | 'object'
  | 'null'
  | 'undefined'
  | 'any';

/** The part of a Standard Schema that validation uses. */
interface StandardSchema {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
  };
}

/** Only a message makes a value invalid. Written as a method, so that the function may narrow its parameters. */
type RuleFunction = { check(value: unknown, parent: unknown): unknown }['check'];

/**
 * A rule. In `'static rules'` or a variable, TypeScript widens a type name to `string` and a one-item array to any
 * array, so both are accepted here and checked when they are used.
 */
export type Rule =
  | TypeName
  | (string & {})
  | RegExp
  | RuleFunction
  | NativeConstructor
  | Described<Kind>
  | StandardSchema
  | readonly Rule[]
  | Rules;

/** Rules by key. `'?key'` is optional, and `'-key'` is forbidden whatever stands after it. */
export interface Rules {
  readonly [key: string]: Rule | boolean | null;
}

export interface Problem {
  /** Where the value lies, such as `lines[0].price`. It is empty for the value itself. */
  path: string;
  message: string;
}

export interface ValidateOptions {
  /** Also report the keys that have no rule. */
  strict?: boolean | undefined;
}

/** Lists what is wrong with a value. Without `rules`, its class's `'static rules'` apply. */
export declare function validate(value: unknown, rules?: Rule | null, options?: ValidateOptions): Problem[];

/** Makes a rule of a test, which fails where the test gives `false`. Annotate the value to use it as a type. */
// biome-ignore lint/suspicious/noExplicitAny: nothing says what the rule will be applied to, and `unknown` would need a cast
export declare function must<Value = any, Parent = any>(
  predicate: (value: Value, parent: Parent) => unknown,
  message?: string,
): (value: unknown, parent?: unknown) => string | undefined;

// biome-ignore lint/suspicious/noExplicitAny: the class's type depends on this method's, so its members cannot be known
type AnyMembers = Record<string, any>;

/**
 * Makes a method that checks its arguments and its result. `argumentRules` lists the rules in order, or gives them by
 * name. A rule of `null` checks nothing. Any member of `this` may be used; annotate `this` to have them checked.
 */
export declare function checked<Args extends unknown[], Result, This = AnyMembers & Receiver>(
  argumentRules: readonly (Rule | null | undefined)[] | Rules | null | undefined,
  returnRule: Rule | null | undefined,
  method: (this: This, ...args: Args) => Result,
): (...args: Args) => Result;

/** What `fromPlain` revives in a field: `Date` or a class, or a list of one for an array of them. */
export type FieldType = Revivable | readonly FieldType[];

/** How `'static serialize'` stores a field: under another key or its own, not at all, as a type, or converted. */
export type FieldFormat<Value = unknown, Stored = unknown> =
  | string
  | boolean
  | null
  | FieldType
  | { key?: string; type?: FieldType; serialize?(value: Value): Stored; deserialize?(stored: Stored): Value };

/** Writes a value as JSON text from which `parse` revives instances, dates and errors. */
export declare function stringify(value: unknown): string;

type Revivable = NativeConstructor | ((...args: never) => void);

/** Reads what `stringify` wrote. It revives only the classes given, in a list or by their stored names. */
export declare function parse(
  text: string,
  classes?: readonly Revivable[] | { readonly [name: string]: Revivable },
): unknown;

/** What JSON can hold. */
export type Plain = string | number | boolean | null | Plain[] | PlainObject;

export interface PlainObject {
  [key: string]: Plain;
}

/** An instance gives an object, unless its `toJSON` gives something else. `'static serialize'` may rename its keys. */
type PlainOf<Value> = Value extends readonly (infer Item)[]
  ? PlainOf<Item>[]
  : Value extends { toJSON(...args: never): infer Json }
    ? Json extends string | number | boolean | null
      ? Json
      : Json extends readonly unknown[]
        ? Plain[]
        : PlainObject
    : Value extends object
      ? PlainObject
      : Plain;

/** An instance as the ordinary, untagged JSON data of any API. */
export declare function toPlain<Value>(value: Value): PlainOf<Value>;

type Revived<Type> = Type extends readonly (infer Item)[]
  ? Revived<Item>[]
  : Type extends abstract new (
        ...args: never
      ) => infer Instance
    ? Instance
    : Type extends { prototype: infer Instance }
      ? Instance
      : never;

/** Makes an instance, or with `[Class]` an array of them, from ordinary data or its JSON text. No constructor runs. */
export declare function fromPlain<Type extends FieldType>(type: Type, dataOrJsonText: unknown): Revived<Type>;
