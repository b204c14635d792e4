// Buffers, typed arrays and their like, as the bytes that they show.
import { type Bag, type Fn, isFunction, tagOf } from '../engine';
import { fromBase64, toBase64 } from './base64';

declare const self: unknown;

type Maker = (new (source?: unknown) => Bag) & Bag;

/** By name, since a bundler that sees `Buffer` in the code may add a polyfill. */
export function globalClass(name: string): Maker | undefined {
  const scope = typeof globalThis === 'object' ? globalThis : typeof self === 'object' ? self : {};
  const type = (scope as Bag)[name];
  return isFunction(type) ? (type as unknown as Maker) : undefined;
}

export function isBinaryName(name: string): boolean {
  return /^((Array)?Buffer|DataView|((Ui|I)nt(8|16|32)|Uint8Clamped|Float(16|32|64)|Big(Ui|I)nt64)Array)$/.test(name);
}

/** The name of a built-in class, where `Object.prototype.toString` does not tell Buffer from Uint8Array. */
export function builtInName(object: Bag): string {
  const tag = tagOf(object);
  return tag === 'Uint8Array' && isFunction(object.readUInt8) ? 'Buffer' : tag;
}

/** A view gives only its own part of the memory: the rest of a Buffer's pool is other people's data. */
export function binaryText(object: unknown): string {
  const view = object as Uint8Array;
  return toBase64(view.buffer ? new Uint8Array(view.buffer, view.byteOffset, view.byteLength) : new Uint8Array(view));
}

/** Nothing, if the text is not what such an object gives. Where there is no Buffer, a Uint8Array stands in. */
export function binaryFrom(name: string, text: unknown): unknown {
  const bytes = fromBase64(text);
  const Type = globalClass(name);
  if (!bytes || name === 'ArrayBuffer') return bytes?.buffer;
  if (name === 'Buffer') return isFunction(Type?.from) ? (Type.from as Fn)(bytes.buffer) : bytes;
  if (!Type) return undefined;
  return bytes.length % ((Type.BYTES_PER_ELEMENT as number) || 1) ? undefined : new Type(bytes.buffer);
}
