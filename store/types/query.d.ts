// Filters, sorts and updates, typed from a class's instances.

declare const operators: unique symbol;

/** What `op` gives. No such property exists at run time. */
export type Op<Operators> = { readonly [operators]: Operators };

type AnyFunction = (...args: never) => unknown;
type Whole = Date | RegExp | Uint8Array | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

/** A default of `null`, `undefined` or `[]` says nothing of what the field will hold. */
type Held<Value> = [Value] extends [null | undefined] ? unknown : [Value] extends [never[]] ? unknown[] : Value;

/** The names of an instance's fields. */
export type FieldName<Item> = Item extends unknown
  ? {
      [Name in keyof Item & string]-?: 0 extends 1 & Item[Name]
        ? Name
        : [Item[Name]] extends [null | undefined]
          ? Name
          : NonNullable<Item[Name]> extends AnyFunction
            ? never
            : Name;
    }[keyof Item & string]
  : never;

type Entry<Path = string, Value = unknown> = { path: Path; value: Value };

/**
 * Each dotted path beneath a value, with what is there, as far as six levels. A filter may go through an
 * array without naming a position, and an update may not.
 */
type Beneath<Value, Start extends string, SkipsPositions, Depth extends unknown[]> = unknown extends Value
  ? Entry<`${Start}${string}`>
  : Value extends Whole
    ? never
    : Value extends readonly (infer Item)[]
      ? Depth['length'] extends 8
        ? never
        :
            | Entry<`${Start}${number}`, Held<Item>>
            | Beneath<Held<Item>, `${Start}${number}.`, SkipsPositions, [...Depth, 0]>
            | (SkipsPositions extends true ? Beneath<Held<Item>, Start, SkipsPositions, [...Depth, 0]> : never)
      : Value extends object
        ? Depth extends [0, 0, 0, 0, 0, 0, ...0[]]
          ? Entry<`${Start}${string}`>
          : string extends keyof Value
            ? Entry<`${Start}${string}`, Value[keyof Value] extends object ? unknown : Value[keyof Value]>
            : [keyof Value] extends [never]
              ? Entry<`${Start}${string}`>
              : InFields<Value, FieldName<Value>, Start, SkipsPositions, [...Depth, 0]>
        : never;

type InFields<Item, Name, Start extends string, SkipsPositions, Depth extends unknown[]> = Name extends keyof Item &
  string
  ? Entry<`${Start}${Name}`, Held<Item[Name]>> | Beneath<Held<Item[Name]>, `${Start}${Name}.`, SkipsPositions, Depth>
  : never;

type Entries<Item, SkipsPositions> = Extract<Beneath<Item, '', SkipsPositions, []>, Entry>;

type ItemOf<Value> = unknown extends Value
  ? unknown
  : Value extends readonly (infer Item)[] | ReadonlySet<infer Item>
    ? Item
    : never;

/** An instance, or an object literal with its fields. */
type Data<Value> = Value extends Whole
  ? Value
  : Value extends readonly (infer Item)[]
    ? readonly Data<Item>[]
    : Value extends object
      ? Value | { [Name in keyof Value as Name extends FieldName<Value> ? Name : never]: Value[Name] }
      : Value;

type Stored<Value> = unknown extends Value ? unknown : Data<Exclude<Value, undefined>>;

/** A value is compared with the field or with each of its items, and `null` also finds a field that is missing. */
type Comparable<Value> = Stored<Value> | Stored<ItemOf<Value>> | null;
type PatternFor<Value> = unknown extends Value
  ? RegExp
  : Value | ItemOf<Value> extends infer One
    ? One extends string
      ? RegExp
      : never
    : never;
type IfArray<Value, Then> = [ItemOf<Value>] extends [never] ? never : Then;

type ItemFilter<Item> = Op<Operators<Item>> | (Item extends Whole ? never : Item extends object ? Filter<Item> : never);
type ItemCondition<Item> = unknown extends Item ? object : Operators<Item> | ItemFilter<Item>;

export interface Operators<Value> {
  $eq?: Comparable<Value>;
  $ne?: Comparable<Value>;
  $gt?: Comparable<Value>;
  $gte?: Comparable<Value>;
  $lt?: Comparable<Value>;
  $lte?: Comparable<Value>;
  $in?: readonly (Comparable<Value> | PatternFor<Value>)[];
  $nin?: readonly (Comparable<Value> | PatternFor<Value>)[];
  $exists?: boolean;
  $regex?: [PatternFor<Value>] extends [never] ? never : string | RegExp;
  $options?: string;
  $all?: IfArray<Value, readonly (Comparable<Value> | PatternFor<Value> | Op<Pick<Operators<Value>, '$elemMatch'>>)[]>;
  $size?: IfArray<Value, number>;
  $elemMatch?: IfArray<Value, ItemCondition<ItemOf<Value>>>;
  $not?: Operators<Value> | Op<Operators<Value>> | PatternFor<Value>;
}

export interface Joins<Item> {
  $and?: readonly Filter<Item>[];
  $or?: readonly Filter<Item>[];
}

type Condition<Value> = Comparable<Value> | PatternFor<Value> | Op<Operators<Value>>;

/** Conditions by field or dotted path, or `op({ $or })`, or both. */
export type Filter<Item> = unknown extends Item
  ? object
  : { [At in Entries<Item, true> as At['path']]?: Condition<At['value']> } & {
      _class?: Condition<string>;
      readonly [operators]?: Joins<Item>;
    };

export type Sort<Item> = { [At in Entries<Item, true> as At['path']]?: 1 | -1 };

type Added<Item> = Stored<Item> | { $each: readonly Stored<Item>[] };
type Values<Item> = { [At in Entries<Item, false> as At['path']]?: Stored<At['value']> };

export interface Update<Item> {
  $set?: Values<Item>;
  $unset?: { [At in Entries<Item, false> as At['path']]?: true | 1 | '' };
  $inc?: {
    [At in Entries<Item, false> as unknown extends At['value']
      ? At['path']
      : [Extract<At['value'], number>] extends [never]
        ? never
        : At['path']]?: number;
  } & Nothing;
  $min?: Values<Item>;
  $max?: Values<Item>;
  $push?: { [At in Entries<Item, false> as IfArray<At['value'], At['path']>]?: Added<ItemOf<At['value']>> } & Nothing;
  $addToSet?: Update<Item>['$push'];
  $pull?: {
    [At in Entries<Item, false> as IfArray<At['value'], At['path']>]?:
      | Stored<ItemOf<At['value']>>
      | PatternFor<At['value']>
      | ItemFilter<ItemOf<At['value']>>;
  } & Nothing;
}

/** A type without any property would take every object, where a class has no field for the operator. */
type Nothing = { readonly [operators]?: never };

/** Takes its type from where the result is used, so that the argument is checked against it. */
type Expected<Wanted> = [Wanted] extends [never]
  ? Operators<unknown> & Joins<unknown>
  : [Wanted][Wanted extends unknown ? 0 : never];

/** Marks operators as the program's own: `{ age: op({ $gt: 20 }) }`, or `op({ $or: [one, other] })`. */
export declare function op<Wanted = never>(operators: Expected<Wanted>): Op<Wanted>;
