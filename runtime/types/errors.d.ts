// Loads the main entry's declarations, through which users' declaration files name a class's type.
import './index.js';

export { defineError } from './define-error.js';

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

/** The error's stack, followed by those of its causes and aggregated errors. */
export declare function fullStack(error: unknown): string;

/** Turns any thrown value into plain data, with its class, fields, stack, cause and `errors`. */
export declare function serializeError(error: unknown): SerializedError;

type ErrorClass = abstract new (...args: never) => Error;

/** Revives a serialized error. It gets its class back if that is built in, has a dotted name or is among `classes`. */
export declare function deserializeError(
  data: unknown,
  classes?: ErrorClass | readonly ErrorClass[] | Readonly<Record<string, ErrorClass>>,
): Error;
