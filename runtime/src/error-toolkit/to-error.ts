import { defineData } from '../codec/data-keys';
import { isError, kindOf, read, textOf } from '../codec/inspect';
import { type Bag, each, hasOwn, isArray, isFunction, isObject, keysOf } from '../engine';
import { conceal } from '../engine/objects';
import { canCapture } from '../stack/capture';

/** An object's values stay out of the message, where `redact` could not reach them. */
function messageFor(value: unknown): string {
  if (!isObject(value)) return textOf(value);
  if (isFunction(value) || isArray(value)) return `Something other than an error was thrown: ${kindOf(value)}`;
  const text = textOf(value);
  if (!/^\[object \w+\]$/.test(text)) return text;
  const names: string[] = [];
  each(keysOf(value).slice(0, 10), (key) => names.push(String(key)));
  return `Something other than an error was thrown: an object${names.length ? ` with ${names.join(', ')}` : ''}`;
}

function copyProperties(like: Bag, error: Bag): void {
  for (const key in like) {
    // What errors inherit, such as `toString` and `constructor`, stays.
    if (hasOwn(like, key) && !(key in error) && key !== 'cause') defineData(error, key, read(like, key));
  }
  each(['name', 'stack'], (key) => typeof read(like, key) === 'string' && conceal(error, key, read(like, key)));
  each(['cause', 'code'], (key) => key in like && !hasOwn(error, key) && conceal(error, key, read(like, key)));
}

/** An Error for whatever was thrown. It never throws. */
export function toError(value: unknown): unknown {
  if (isError(value)) return value;
  let message = 'Something other than an error was thrown';
  let like: Bag | undefined;
  try {
    if (isObject(value) && typeof value.message === 'string') like = value;
    message = like ? (like.message as string) : messageFor(value);
  } catch {
    // A revoked Proxy, or a getter that throws.
  }
  const error = new Error(message) as unknown as Bag;
  if (canCapture()) Error.captureStackTrace(error, toError);
  if (!like && typeof value !== 'string') conceal(error, 'cause', value);
  try {
    if (like) copyProperties(like, error);
  } catch {
    conceal(error, 'cause', value);
  }
  return error;
}
