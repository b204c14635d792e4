// The built-in types that a field may declare, from what plain JSON has for them.
import { binaryFrom, globalClass, isBinaryName } from '../../codec/binary';
import { isRecord } from '../../codec/inspect';
import { type Constructor, each, isArray, keysOf, tagOf } from '../../engine';
import { timeOf } from './iso-date';

export interface ValueType {
  /** What the data has to be. */
  expects: string;
  /** Gives nothing, or throws, if it is not. */
  revive(data: unknown): unknown;
}

function reviveDate(data: unknown): Date | undefined {
  const isTime = typeof data === 'number' || tagOf(data) === 'Date';
  const date = new Date(typeof data === 'string' ? timeOf(data) : isTime ? Number(data) : NaN);
  return date.getTime() >= -Infinity ? date : undefined;
}

function reviveMap(data: unknown): unknown {
  if (!isRecord(data)) return undefined;
  const map = new Map();
  each(keysOf(data), (key) => map.set(key, data[key]));
  return map;
}

const DATE: ValueType = { expects: 'an ISO 8601 date or a number of milliseconds', revive: reviveDate };

/** Nothing, for a class whose instances are made of their fields. */
export function valueTypeOf(type: Constructor): ValueType | undefined {
  const name = type.name;
  if ((type as unknown) === Date) return DATE;
  if (globalClass(name) !== (type as unknown)) return undefined;
  if (isBinaryName(name)) return { expects: 'base64 text', revive: (data) => binaryFrom(name, data) };
  if (name === 'Map') return { expects: 'an object', revive: reviveMap };
  if (name === 'Set') return { expects: 'an array', revive: (data) => (isArray(data) ? new Set(data) : undefined) };
  if (name === 'URL')
    return { expects: 'a URL', revive: (data) => (typeof data === 'string' ? new URL(data) : undefined) };
  if (name === 'BigInt') {
    const revive = (data: unknown): unknown => (/^-?\d+$/.test(data as string) ? BigInt(data as string) : undefined);
    return { expects: 'a whole number', revive };
  }
  if (!/^(String|Number|Boolean|Object|Array)$/.test(name)) return undefined;
  return { expects: `of the type ${name}`, revive: (data) => (tagOf(data) === name ? data : undefined) };
}
