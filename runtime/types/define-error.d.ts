import type { Class } from './class.js';
import type { NamedError, SerializedError } from './errors.js';
import type { BaseNative, BaseTable, Extensible, NativeConstructor } from './instance.js';
import type { Access, ConstructorKey, Flattened, Parts, Property } from './keys.js';
import type { Members } from './members.js';
import type { AnyFunction, ArgumentsOf, Empty, Layered, Method, Without } from './table.js';

/** The public fields of a table, by name. */
type FieldsOf<Table> = {
  -readonly [Key in keyof Table as Table[Key] extends AnyFunction
    ? never
    : Exclude<Parts<Key>['publicWritable' | 'publicLocked'], 'template'>]: Table[Key];
};

/** What a call may set beside the message. */
type Values<Fields> = Flattened<{ [Name in keyof Fields]?: Fields[Name] | undefined } & { cause?: unknown }>;
type WholeCall<Fields> = Values<Fields & { message: string }>;

type Positions<Names, Fields> = {
  -readonly [Index in keyof Names]?: Names[Index] extends keyof WholeCall<Fields>
    ? WholeCall<Fields>[Names[Index]]
    : unknown;
};

type CallArguments<Args, Fields> = Args extends AnyFunction
  ? ArgumentsOf<Args>
  : Args extends readonly string[]
    ? Positions<Args, Fields> extends infer Given extends unknown[]
      ? [...Given, (Values<Fields> | Error)?]
      : never
    : [message?: string, valuesOrCause?: Values<Fields> | Error] | [values: WholeCall<Fields>];

/** The values that the option `args` sets, whether or not `fields` declares them. */
type SetBy<Args> = Args extends readonly (infer Name extends string)[]
  ? { [Key in Name]: unknown }
  : Args extends (...args: never) => infer Result
    ? Extract<Result, object> extends never
      ? Empty
      : Extract<Result, object>
    : Empty;

/** Fields that an option mentions but that have no default. */
type Undeclared<Mentioned, Known> = {
  [Name in Exclude<keyof Mentioned, keyof Known | 'cause'>]: Mentioned[Name] | undefined;
};

/** Every field is public, whatever its name. */
type WithFields<Table, Fields> = Layered<
  Table,
  { -readonly [Key in keyof Fields as Access<Key> extends 'public' ? Key : `public ${Key & string}`]: Fields[Key] }
>;

type ErrorTable<Base, Fields, Mentioned> =
  WithFields<Without<BaseTable<Base>, ConstructorKey>, Fields> extends infer Declared
    ? WithFields<Declared, Undeclared<Mentioned, FieldsOf<Declared> & BaseNative<Base>>>
    : never;

type Completed<Table, Name, Args> = Layered<
  Table,
  {
    __construct: (...args: CallArguments<Args, FieldsOf<Table>>) => void;
    '(args)': Args;
    /** The message's template. Assign another to translate the message. */
    template: string | { method(error: Error, given: string): string }['method'] | undefined;
    'weak toJSON': () => SerializedError;
  } & (Name extends `${string}.${string}` ? { 'const fullName': string } : unknown)
>;

type InheritedArgs<Table> = '(args)' extends keyof Table ? Property<Table, '(args)'> : undefined;

type ArgsOption<Fields> =
  | readonly []
  | readonly ('message' | (string & {}))[]
  | Method<unknown[], string | (WholeCall<Fields> & Record<string, unknown>)>;

/** For each field, text with `%s` for its value, or a function of the value. It shows while the field is set. */
type Notes<Name extends string, Made> = {
  [Key in Name]:
    | string
    | ((value: Key extends keyof Made ? NonNullable<Made[Key]> : unknown, error: Made) => string | undefined);
};

interface Options<Base, Fields, Args, Appended extends string, Listed extends string, Made> {
  /** The parent: any error constructor. Its fields and options are inherited. */
  extends?: Base & Extensible<Base>;
  /** Public fields with their defaults. A key may start with `readonly`. */
  fields?: Fields;
  /** Names for the positional arguments, or a function from the arguments to `{ message, cause, ...fields }`. */
  args?: Args;
  /** A template such as `'No user {{id}}'`, or a function. The message follows the fields as they change. */
  message?: string | ((error: Made, given: string) => string);
  /** Text to add to the message. */
  append?: Notes<Appended, Made>;
  /** Lines to add under the stack's header. */
  lines?: Notes<Listed, Made>;
  /** Edits the stack. */
  stack?: (lines: string[], error: Made) => readonly string[];
}

/** Defines an error class. A dotted name, such as `'shop.NotFound'`, identifies it across copies of a package. */
export declare function defineError<
  Name extends string,
  Base extends NativeConstructor<Error> = ErrorConstructor,
  Fields extends object = Empty,
  Args extends ArgsOption<FieldsOf<ErrorTable<Base, Fields, Empty>>> | undefined = undefined,
  Appended extends string = never,
  Listed extends string = never,
>(
  name: Name,
  options?: Options<
    Base,
    Fields,
    Args,
    Appended,
    Listed,
    Members<ErrorTable<Base, Fields, SetBy<Args>>, BaseNative<Base>>
  >,
): Class<
  Completed<
    ErrorTable<Base, Fields, SetBy<Args> & Record<Appended | Listed, unknown>>,
    Name,
    Args extends undefined ? InheritedArgs<BaseTable<Base>> : Args
  >,
  BaseNative<Base> & NamedError<Name>
>;
