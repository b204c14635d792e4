import { refusal } from '../../runtime/src/refusals/refuse';
import refusals from './refusals.json';

export type Code = keyof typeof refusals;

/** What an error may carry beside its code. */
interface Facts {
  cause?: unknown;
  key?: unknown;
  status?: number | undefined;
  fields?: string[];
  problems?: unknown[];
  instance?: object;
}

export function failure(code: Code, details: unknown[], facts: Facts = {}): Error {
  const error = refusal(refusals, code, details);
  for (const [name, value] of Object.entries(facts)) {
    // Loggers list what is enumerable, and an instance may hold secrets.
    const enumerable = name !== 'cause' && name !== 'instance';
    if (value !== undefined)
      Object.defineProperty(error, name, { value, enumerable, writable: true, configurable: true });
  }
  return error;
}

export function refuse(code: Code, ...details: unknown[]): never {
  throw failure(code, details);
}

/** Users' text as it stands in a message: on one line, and not too long. */
export function quoted(value: unknown): string {
  if (typeof value !== 'string') return typeof value === 'number' ? String(value) : `of type ${typeof value}`;
  return JSON.stringify(value.length > 100 ? `${value.slice(0, 100)}...` : value);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : 'a converter threw';
}

export function recordFailure(code: 'NOT_FOUND' | 'CONFLICT', key: unknown, facts?: Facts): Error {
  return failure(code, [quoted(key)], { key, ...facts });
}

export function damaged(key: unknown, reason: string, cause?: unknown): Error {
  return failure('DAMAGED', [key === undefined ? 'without a key' : quoted(key), reason], { key, cause });
}

export function duplicate(fields: string[], facts?: Facts): Error {
  return failure('DUPLICATE', [fields.join(' and ') || 'value'], { fields, ...facts });
}

/** Errors are told apart by their codes, since each entry and each module format has its own copy of this file. */
export function hasCode(error: unknown, code: Code): boolean {
  return (error as { code?: unknown } | undefined)?.code === code;
}
