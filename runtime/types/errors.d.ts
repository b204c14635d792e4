// Loads the main entry's declarations, through which users' declaration files name a class's type.
import './index.js';
import type { Described, Instance } from './instance.js';

export { defineError } from './define-error.js';

declare const lineage: unique symbol;

/** Tells apart classes from `defineError` that have the same fields. No such property exists at run time. */
export interface NamedError<Name extends string> {
  readonly [lineage]?: Record<Name, true>;
}

/** An error as plain data, which JSON and `structuredClone` carry unchanged. */
export interface SerializedError {
  /** The version of the format. */
  $error: number;
  $class: string;
  name: string;
  message: string;
  stack?: string;
  [field: string]: unknown;
}

/** An `args` function for `defineError`: formats as `util.format` does, and takes errors as the cause. */
export declare function printf(...args: unknown[]): { message: string; cause?: Error; errors?: Error[] };

/** The class that was last defined under a dotted name. Its fields and arguments are not known. */
export declare function getError(fullName: string):
  | {
      new (...args: unknown[]): Error;
      (...args: unknown[]): Error;
      readonly prototype: Error;
      readonly fullName: string;
    }
  | undefined;

/** The error's stack, followed by those of its causes, and of aggregated and suppressed errors. */
export declare function fullStack(error: unknown): string;

export interface SerializeOptions {
  /** Key names, matched in any case and at any depth, whose values become `"[Redacted]"`. */
  redact?: readonly string[] | undefined;
  /** `false` leaves out every stack. */
  stack?: boolean | undefined;
  /** Objects below this many levels become `"[Truncated]"`. The error's own fields are at level 1. */
  depth?: number | undefined;
}

/**
 * Turns any thrown value into plain data, with its class, fields, stack, cause and `errors`. A number for the options,
 * which `errors.map(serializeError)` passes, is ignored.
 */
export declare function serializeError(error: unknown, options?: SerializeOptions | number): SerializedError;

type ErrorClass = abstract new (...args: never) => Error;

/** Revives a serialized error. It gets its class back if that is built in, has a dotted name or is among `classes`. */
export declare function deserializeError(
  data: unknown,
  classes?: ErrorClass | readonly ErrorClass[] | Readonly<Record<string, ErrorClass>>,
): Error;

/** The value itself if it is an error, and otherwise an Error made of it. It never throws. */
export declare function toError<Value>(value: Value): 0 extends 1 & Value ? Error : Value extends Error ? Value : Error;

/** An error whose fields, such as `code`, may be looked at. */
// biome-ignore lint/suspicious/noExplicitAny: with `unknown`, no class would fit, and so no type guard
type AnyCause = Error & Record<string, any>;

type Guard<Found extends AnyCause> = (cause: AnyCause) => cause is Found;

type FoundBy<Test> = Test extends abstract new (
  ...args: never
) => infer Found
  ? Found
  : Test extends Described<'interface' | 'trait'>
    ? Error & Instance<Test>
    : Test extends Guard<infer Found>
      ? Found
      : AnyCause;

/** The nearest of the class, or that passes the test, among the error, its causes, and aggregated and suppressed errors. */
export declare function findCause<
  Test extends
    | (abstract new (
        ...args: never
      ) => unknown)
    | Described<'interface' | 'trait'>
    | ((cause: AnyCause) => unknown),
>(error: unknown, classOrTest: Test): FoundBy<Test> | undefined;

/** The body of an `application/problem+json` response, after RFC 9457. */
export interface ProblemDetails {
  type?: string;
  title: string;
  status: number;
  detail?: string;
  instance?: string;
  [field: string]: unknown;
}

/** For a status of 4xx: the message and fields. Otherwise nothing but the 5xx status and its title. */
export declare function problemDetails(error: unknown): ProblemDetails;
