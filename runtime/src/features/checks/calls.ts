// The arguments of the calls that define something.

import { isFunction, isObject } from '../../engine';
import { label } from '../../kernel/features';
import type { Plan } from '../../kernel/records';
import { isClass } from '../../kernel/type-tests';
import { refuse } from '../../refusals/refuse';
import refusals from './refusals.json';

export function checkArgumentCount(owner: string, count: number, most: number): void {
  if (count > most) refuse(refusals, 'EXTRA_ARGUMENTS', owner, count);
}

export function refuseMissingDefinition(owner: string): never {
  refuse(refusals, 'MISSING_DEFINITION', owner);
}

/** `Class(...)` and `Interface(...)` take a definition, a name, or both. */
export function checkEntryCall(entry: string, args: ArrayLike<unknown>): void {
  const first = args[0];
  const isNamed = typeof first === 'string';
  // A class in the definition's place has a refusal of its own.
  if (isNamed && entry !== 'Interface' && isClass(args[1])) return;
  if (!isNamed && typeof first !== 'object') refuse(refusals, 'BAD_DEFINITION', entry);
  checkArgumentCount(label(isNamed ? first : undefined), args.length, isNamed ? 2 : 1);
  const mayOmitDefinition = entry !== 'Interface' && args[1] === undefined;
  if (isNamed && (typeof args[1] !== 'object' || !args[1]) && !mayOmitDefinition) refuseMissingDefinition(label(first));
}

export function checkExtendCall(plan: Plan, args: ArrayLike<unknown>, isOnClass: boolean): void {
  const count = args.length;
  if (plan.interfaces?.length) checkArgumentCount(label(plan.name), count, 2);
  const base = isOnClass ? isFunction(args[0]) && !isClass(args[0]) && isObject(args[1]) && args[0] : args[count - 2];
  // A `use` stage may be told its own base again.
  if (base && plan.base && !(plan.uses && base === plan.base)) refuse(refusals, 'TWO_BASES', plan.base, base);
}

export function checkSource(source: unknown, owner: string): void {
  if (isClass(source)) refuse(refusals, 'CLASS_AS_DEFINITION', owner, source);
}
