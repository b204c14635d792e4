// Records and the values in them. Only own properties are read and written, so no name leads to a prototype.

export type Doc = Record<string, unknown>;

/** MongoDB's limit on the nesting of a document, which also ends the walk of a cyclic filter. */
export const MAX_DEPTH = 100;

export function isObject(value: unknown): value is Doc {
  return typeof value === 'object' && value !== null;
}

/** Whether the value is an object literal, of any realm, or has no prototype. */
export function isPlain(value: unknown): value is Doc {
  // Dates are the commonest of the others, and this spares them the look at the prototypes.
  if (!isObject(value) || value instanceof Date) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return true;
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'hasOwnProperty');
}

/** Which of the MongoDB driver's types the value has. The tag serves for every copy of the driver. */
export function bsonTypeOf(value: unknown): unknown {
  return isObject(value) && !isPlain(value) ? (value as Doc)._bsontype : undefined;
}

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || (isObject(value) && tagOf(value) === 'Date');
}

export function isRegExp(value: unknown): value is RegExp {
  return isObject(value) && tagOf(value) === 'RegExp';
}

export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && tagOf(value) === 'Uint8Array';
}

/** Whether a step of a path can be a place in an array. */
export function isPosition(step: string): boolean {
  return /^(0|[1-9]\d*)$/.test(step);
}

export function own(doc: object, name: string): unknown {
  return Object.hasOwn(doc, name) ? (doc as Doc)[name] : undefined;
}

export function put(doc: object, name: string, value: unknown): void {
  if (name !== '__proto__') (doc as Doc)[name] = value;
  else Object.defineProperty(doc, name, { value, enumerable: true, writable: true, configurable: true });
}

export function mapValues(doc: Doc, convert: (value: unknown, name: string) => unknown): Doc {
  const result: Doc = {};
  for (const name of Object.keys(doc)) put(result, name, convert(doc[name], name));
  return result;
}

/** The value at a path, without looking through arrays. */
export function valueAt(doc: unknown, path: readonly string[]): unknown {
  return path.reduce((value, step) => (isObject(value) ? own(value, step) : undefined), doc);
}

export function copy<Value>(value: Value): Value {
  if (!isObject(value)) return value;
  if (Array.isArray(value)) return value.map(copy) as Value;
  if (isPlain(value)) return mapValues(value, copy) as Value;
  if (isDate(value)) return new Date((value as Date).getTime()) as Value;
  // A Buffer's own `slice` shares its memory.
  return isBytes(value) ? (Uint8Array.prototype.slice.call(value) as Value) : value;
}

/** Whether any value at the ends of the arrays and objects in `value` passes the test. */
export function someLeaf(value: unknown, test: (leaf: unknown) => boolean): boolean {
  if (Array.isArray(value)) return value.some((item) => someLeaf(item, test));
  if (!isPlain(value)) return test(value);
  for (const name in value) if (someLeaf(value[name], test)) return true;
  return false;
}
