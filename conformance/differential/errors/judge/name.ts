// A name that nobody chose may become the one that the source gives the class.
import { type Case, sourceNames, textOf, type Verdict } from './verdict';

function isUnchosen({ before, native = before, types, facts }: Case): boolean {
  if (before.nameOrigin === 'built-in') return true;
  // A parent that names its own errors, as TypeError does, has not named its child, unless a call made it for that.
  const isInherited = native.nameOrigin === 'prototype' && native.nameDistance > 0;
  // A name that comes through an exported class was there before the call.
  const isExported = types.native.holders.slice(1, native.nameDistance + 1).some(Boolean);
  const isMadeForIt = !isExported && sourceNames(types, 0).some((name) => facts[name]?.parentIsCall);
  return isInherited && !isMadeForIt;
}

/** As with `this.name = this.constructor.name`, once the class has its own name back, or the error its own class. */
function followsItsClass({ before, after, types }: Case): boolean {
  const old = textOf(before.name) as string;
  const now = textOf(after.name) as string;
  if (before.identity === after.identity) {
    return types.off.lineage.some((name, at) => name === old && types.on.lineage[at] === now);
  }
  // A parent had taken the error for itself, which hid the name that its own class has or inherits.
  return before.nameOrigin === 'instance' ? types.off.lineage.includes(old) && now === types.on.name : true;
}

export function judgeName(subject: Case, wasErased: boolean, verdict: Verdict): void {
  const { before, after, facts, types } = subject;
  if (before.name === after.name) return;
  const name = textOf(after.name) ?? '';
  const isFactoryVariable = /^[a-z]/.test(name) && !facts[name]?.isDeclared;
  const isFromSource = sourceNames(types).includes(name) && !isFactoryVariable;

  if (wasErased && name) verdict.repairs.add('bare field');
  else if (!(isFromSource && isUnchosen(subject)) && !followsItsClass(subject)) {
    verdict.harm('name', before.name, after.name);
  } else if (sourceNames(types, 0).includes(name)) verdict.repairs.add('name');
}
