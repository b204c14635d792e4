// Reads existing code as the definition of a trait.

import { hasOwn, isFunction, isObject } from '../engine';
import { SHAPE } from '../engine/keys';
import { eachProperty } from '../engine/properties';
import { isInterface, isTrait } from '../features/type-tests/type-tests';
import { ABSTRACT, ACCESSOR, COMPILED, FOREIGN, METHOD, PUBLIC, VIRTUAL } from '../kernel/flags';
import type { Declaration, Definition } from '../kernel/records';
import { findMember, shapeOf } from '../kernel/shape';
import { refuse } from '../refusals/refuse';
import refusals from './trait-refusals.json';

/** The functions are used as they are, so like compiled ones they run on the instance. */
const BORROWED = PUBLIC | VIRTUAL | FOREIGN | COMPILED;

export function definitionFrom(source: unknown): Definition {
  const holder = isFunction(source) ? source.prototype : source;
  if (!isObject(holder) || isTrait(source) || isInterface(source)) refuse(refusals, 'BAD_TRAIT_SOURCE', source);
  const declarations: Declaration[] = [];
  eachProperty(holder, (name, found, owner) => {
    const kind = found.get || found.set ? ACCESSOR : isFunction(found.value) ? METHOD : 0;
    if (!kind || /^(constructor|__(construct|mixin|inst|super|self|proto__))$/.test(String(name))) return;
    // The prototype of one of our classes also holds its hidden members, and what the language adds.
    if (hasOwn(owner, SHAPE) && ((findMember(shapeOf(owner), name)?.flags || 0) & (PUBLIC | ABSTRACT)) !== PUBLIC)
      return;
    declarations.push({ name, flags: BORROWED | kind, value: found.get || found.value, setter: found.set });
  });
  return { name: (isFunction(source) && source.name) || undefined, declarations };
}
