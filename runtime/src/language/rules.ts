// The rules that one definition can break by itself. The Babel plugin runs this same code at build time.
import { each, isArray, isFunction, type Key } from '../engine';
import { lookUp, store, type Table } from '../engine/table';
import { reject } from '../reject';
import {
  ABSTRACT,
  ACCESS,
  ACCESSOR,
  BOUND,
  CONST,
  FACTORY,
  FIELD,
  FINAL,
  KIND,
  METHOD,
  OVERRIDE,
  PRIVATE,
  PROXY,
  PUBLIC,
  READONLY,
  STACKED,
  STATIC,
  VIRTUAL,
  WEAK,
} from './flags';
import { keywordsIn } from './keywords';
import type { Declaration } from './model';

export type Role = 'class' | 'trait' | 'interface';

function forbidTogether(owner: string, name: Key, flags: number, group: number): void {
  const present = flags & group;
  if (present & (present - 1)) {
    const words = keywordsIn(present);
    reject('KEYWORD_CONFLICT', owner, name, words[0], words[1]);
  }
}

/** Checks what the key alone shows. `seen` holds the definition's earlier members. */
export function checkKey(declaration: Declaration, role: Role, owner: string, seen: Table<Declaration>): void {
  const name = declaration.name;
  const flags = declaration.flags;
  const earlier = lookUp(seen, name);
  if (earlier && !((earlier.flags | flags) & WEAK)) reject('DUPLICATE_MEMBER', owner, name);
  store(seen, name, declaration);

  if (
    name === '__initProps' ||
    name === '__proto__' ||
    name === '__inst' ||
    name === '__super' ||
    (name === 'prototype' && flags & (STATIC | CONST))
  ) {
    reject('RESERVED_NAME', owner, name);
  }
  forbidTogether(owner, name, flags, ACCESS);
  forbidTogether(owner, name, flags, STATIC | CONST);
  forbidTogether(owner, name, flags, STATIC | VIRTUAL);
  forbidTogether(owner, name, flags, VIRTUAL | FINAL);
  forbidTogether(owner, name, flags, ABSTRACT | PRIVATE);
  forbidTogether(owner, name, flags, ABSTRACT | PROXY);
  forbidTogether(owner, name, flags, ABSTRACT | FINAL);

  const isConstructor = name === '__construct';
  if (
    !(flags & PUBLIC) &&
    (role === 'interface' || isConstructor || name === '__mixin' || name === 'toString' || name === '__toString')
  ) {
    reject('MUST_BE_PUBLIC', owner, name);
  }
  if (role === 'trait' && (isConstructor || flags & (STATIC | CONST))) reject('TRAIT_MEMBER', owner, name);
}

function checkParameters(owner: string, name: Key, parameters: unknown): void {
  if (!isArray(parameters)) reject('BAD_ABSTRACT', owner, name);
  each(parameters, (parameter) => {
    if (typeof parameter !== 'string' || !/^[a-z_$][\w$]*$/i.test(parameter))
      reject('BAD_PARAMETER', owner, name, parameter);
  });
}

/** Decides the member's kind, adds it to the flags, and checks the keywords against it. */
export function checkValue(declaration: Declaration, role: Role, owner: string): void {
  const name = declaration.name;
  const value = declaration.value;
  let flags = declaration.flags;
  // On some ES3 engines a RegExp is a function.
  if (!(flags & KIND) && isFunction(value) && !(value instanceof RegExp)) flags |= METHOD;

  // An `abstract override` with a body is concrete: only its `__super` is still open.
  const hasBody = flags & OVERRIDE && flags & METHOD;
  if (role === 'interface' || (flags & ABSTRACT && !hasBody)) {
    checkParameters(owner, name, value);
    flags = role === 'interface' ? (flags & STATIC) | PUBLIC | ABSTRACT | METHOD : flags | METHOD;
  } else if (flags & PROXY) {
    if (typeof value !== 'string') reject('BAD_PROXY', owner, name);
    flags |= METHOD;
  } else if (!(flags & KIND)) flags |= FIELD;

  const isConstructor = name === '__construct';
  if (isConstructor && (flags & STATIC || !(flags & METHOD))) reject('BAD_CONSTRUCTOR', owner, name);
  const misplaced =
    flags &
    (flags & FIELD
      ? VIRTUAL | FINAL | BOUND | FACTORY
      : CONST | READONLY | (isConstructor ? BOUND : FACTORY) | (flags & ACCESSOR ? BOUND : 0));
  if (misplaced) reject('MISPLACED_KEYWORD', owner, name, keywordsIn(misplaced)[0]);
  if (role === 'trait' && (flags & ACCESSOR || (flags & FIELD && !(flags & PRIVATE))))
    reject('TRAIT_MEMBER', owner, name);

  if (flags & ABSTRACT && hasBody) flags = (flags & ~ABSTRACT) | STACKED;
  declaration.flags = flags & CONST ? flags | STATIC : flags;
}
