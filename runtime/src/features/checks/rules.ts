// The rules that one definition can break by itself. The Babel plugin runs this same code at build time.

import { each, isArray, type Key } from '../../engine';
import { lookUp, newTable, store, type Table } from '../../engine/table';
import { label } from '../../kernel/features';
import {
  ABSTRACT,
  ACCESS,
  ACCESSOR,
  BOUND,
  COMPILED,
  CONST,
  FACTORY,
  FIELD,
  FINAL,
  METHOD,
  PRIVATE,
  PROXY,
  PUBLIC,
  READONLY,
  STATIC,
  VIRTUAL,
  WEAK,
} from '../../kernel/flags';
import type { Declaration, Definition, Role } from '../../kernel/records';
import { refuse } from '../../refusals/refuse';
import { withKind } from '../members/definition';
import { keywordsIn } from './keywords';
import refusals from './refusals.json';

/** Groups of keywords that exclude each other. */
const CONFLICTS = /* @__PURE__ */ (() => [
  ACCESS,
  STATIC | CONST,
  STATIC | VIRTUAL,
  VIRTUAL | FINAL,
  ABSTRACT | PRIVATE,
  ABSTRACT | PROXY,
  ABSTRACT | FINAL,
])();

function forbidTogether(owner: string, name: Key, flags: number, group: number): void {
  const present = flags & group;
  if (present & (present - 1)) {
    const words = keywordsIn(present);
    refuse(refusals, 'KEYWORD_CONFLICT', owner, name, words[0], words[1]);
  }
}

/** Checks what the key alone shows. `seen` holds the definition's earlier members. */
export function checkKey(declaration: Declaration, role: Role, owner: string, seen: Table<Declaration>): void {
  const name = declaration.name;
  const flags = declaration.flags;
  const earlier = lookUp(seen, name);
  if (earlier && !((earlier.flags | flags) & WEAK)) refuse(refusals, 'DUPLICATE_MEMBER', owner, name);
  store(seen, name, declaration);

  if (
    name === '__initProps' ||
    name === '__proto__' ||
    name === '__inst' ||
    name === '__super' ||
    (name === 'prototype' && flags & (STATIC | CONST))
  ) {
    refuse(refusals, 'RESERVED_NAME', owner, name);
  }
  // Most members have one keyword, if any.
  if (flags & (flags - 1)) each(CONFLICTS, (group) => forbidTogether(owner, name, flags, group));

  const isConstructor = name === '__construct';
  if (
    !(flags & PUBLIC) &&
    (role === 'interface' || isConstructor || name === '__mixin' || name === 'toString' || name === '__toString')
  ) {
    refuse(refusals, 'MUST_BE_PUBLIC', owner, name);
  }
  if (role === 'trait' && (isConstructor || flags & (STATIC | CONST))) refuse(refusals, 'TRAIT_MEMBER', owner, name);
}

function checkParameters(owner: string, name: Key, parameters: unknown): void {
  if (!isArray(parameters)) refuse(refusals, 'BAD_ABSTRACT', owner, name);
  each(parameters, (parameter) => {
    if (typeof parameter !== 'string' || !/^[a-z_$][\w$]*$/i.test(parameter))
      refuse(refusals, 'BAD_PARAMETER', owner, name, parameter);
  });
}

/** Checks the keywords against the member's kind. */
export function checkValue(declaration: Declaration, role: Role, owner: string): void {
  const name = declaration.name;
  const value = declaration.value;
  const flags = role === 'interface' ? METHOD | (declaration.flags & STATIC) : withKind(declaration.flags, value);
  if (role === 'interface' || flags & ABSTRACT) checkParameters(owner, name, value);
  else if (flags & PROXY && typeof value !== 'string') refuse(refusals, 'BAD_PROXY', owner, name);

  const isConstructor = name === '__construct';
  if (isConstructor && (declaration.flags & STATIC || !(flags & METHOD)))
    refuse(refusals, 'BAD_CONSTRUCTOR', owner, name);
  const misplaced =
    flags &
    (flags & FIELD
      ? VIRTUAL | FINAL | BOUND | FACTORY
      : CONST | READONLY | (isConstructor ? BOUND : FACTORY) | (flags & ACCESSOR ? BOUND : 0));
  if (misplaced) refuse(refusals, 'MISPLACED_KEYWORD', owner, name, keywordsIn(misplaced)[0]);
  if (role === 'trait' && (flags & ACCESSOR || (flags & FIELD && !(flags & PRIVATE))))
    refuse(refusals, 'TRAIT_MEMBER', owner, name);
}

export function checkDeclarations(definition: Definition, role: Role): void {
  const owner = label(definition.name);
  const seen = newTable<Declaration>();
  each(definition.declarations, (declaration) => {
    // A function that is yet to be linked comes from a plugin, which has seen all there is to check.
    if (declaration.flags & COMPILED && !declaration.value) return;
    checkKey(declaration, role, owner, seen);
    checkValue(declaration, role, owner);
  });
}
