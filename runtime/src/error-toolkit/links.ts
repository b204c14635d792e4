// What an error leads to: its aggregated and suppressed errors, and its cause.
import { read, unreadable } from '../codec/inspect';
import { type Bag, isArray, isFunction } from '../engine';

export interface Link {
  value: unknown;
  label: string;
  isCause: boolean;
}

/** A getter or a `cause()` method can make up a new cause for ever. */
export const MAX_DISTANCE = 100000;

/** VError and its like have a method where the standard has a property. */
function causeOf(error: Bag): unknown {
  const cause = read(error, 'cause');
  try {
    return isFunction(cause) ? cause.call(error) : cause;
  } catch (reason) {
    return unreadable(reason);
  }
}

function itemsOf(list: unknown): unknown[] | undefined {
  try {
    if (!isArray(list)) return undefined;
    const items: unknown[] = [];
    for (let at = 0; at < list.length; at++) items.push(read(list as unknown as Bag, at));
    return items;
  } catch {
    return undefined;
  }
}

/** The cause comes last. It never throws. */
export function linksOf(error: Bag): Link[] {
  const links: Link[] = [];
  const add = (value: unknown, label: string, isCause = false): unknown => links.push({ value, label, isCause });
  const errors = itemsOf(read(error, 'errors')) || [];
  for (let at = 0; at < errors.length; at++) add(errors[at], `Error ${at + 1} of ${errors.length}: `);

  // A SuppressedError has the error that was thrown last, and the one that this took the place of.
  const suppressed = read(error, 'suppressed');
  if (suppressed !== undefined || read(error, 'name') === 'SuppressedError') {
    if (read(error, 'error') !== undefined) add(read(error, 'error'), 'Thrown: ');
    const all = itemsOf(suppressed) || [suppressed];
    for (let at = 0; at < all.length; at++) add(all[at], 'Suppressed: ');
  }

  const cause = causeOf(error);
  // `printf` gives the first of several errors as the cause too.
  if (cause !== undefined && cause !== errors[0]) add(cause, 'Caused by: ', true);
  return links;
}
