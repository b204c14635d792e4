// The refusals of classwright/errors. They have a table of their own, so that programs without it do not carry them.
import { isFunction, isObject } from '../engine';

const MISUSES = {
  BAD_ERROR_DATA: 'deserializeError expects what serializeError gave, but found {1} at {0}',
  BAD_ERROR_CLASSES: 'deserializeError expects a list of error classes, or an object of them by name, but found {0}',
  NEWER_ERROR_DATA: 'The error was serialized in format {0}, and this runtime reads up to {1}; upgrade classwright',
  ERROR_TOO_DEEP: 'The error is nested more than {1} levels deep at {0}; shorten its chain of causes or its data',
};

function shown(value: unknown): string {
  if (isFunction(value)) return `the function ${value.name || '(anonymous)'}`;
  return isObject(value) ? 'an object' : String(value).slice(0, 200);
}

export function refuse(code: keyof typeof MISUSES, ...details: unknown[]): never {
  const Type = code === 'ERROR_TOO_DEEP' || code === 'NEWER_ERROR_DATA' ? RangeError : TypeError;
  const error = new Type(MISUSES[code].replace(/\{(\d)\}/g, (_, index) => shown(details[index])));
  (error as Error & { code: string }).code = code;
  throw error;
}
