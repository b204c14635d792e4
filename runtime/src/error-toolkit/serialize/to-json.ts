import { serializeError } from './serialize';

/** The `toJSON` of a class from `defineError`. */
export function errorToJson(this: unknown): unknown {
  return serializeError(this);
}
