import { MESSAGE } from '../observe/calls';
import { ERROR_KEYS, type Instance, type Property } from '../observe/observation';
import { judgeName } from './name';
import { judgeStack } from './stack';
import { type Case, sourceNames, textOf, Verdict } from './verdict';

const own = ({ properties }: Instance, key: string): Property | undefined =>
  properties.find((each) => each.key === key);

function erasedKeys({ before, types, facts }: Case): string[] {
  const bare = sourceNames(types).flatMap((name) => facts[name]?.bareFields ?? []);
  // Once a constructor is warm, Node 20 forgets to make such a field enumerable, so then it shows nothing to keep.
  const isErased = (field?: Property): boolean =>
    !!field && (field.value === 'undefined' || !field.attributes.includes('enumerable'));
  return ERROR_KEYS.filter((key) => bare.includes(key) && isErased(own(before, key)));
}

function judgeIdentity({ before, after }: Case, verdict: Verdict): void {
  if (before.identity === 'an ancestor' && after.identity === 'its class') verdict.repairs.add('instanceof');
  else {
    verdict.mustStay('class', before.identity, after.identity);
    verdict.mustStay('instanceof', before.instanceOf, after.instanceOf);
  }
  if (after.isReal && !before.isReal) verdict.repairs.add('real error');
  else verdict.mustStay('real error', before.isReal, after.isReal);
}

/**
 * An ES5 parent that calls `Error` on `this` loses both, unless it keeps its options as data. An error that gets its class
 * back also inherits from that class again.
 */
function judgeMessageAndCause({ before, after }: Case, erased: string[], verdict: Verdict): void {
  const keepsOptions = before.properties.some(({ value }) => value === '<argument 1>');
  const wasLost = {
    message: !own(before, 'message') && before.message === '""' && textOf(after.message) === MESSAGE,
    cause: before.cause === 'none' && after.cause === '<inner>' && !keepsOptions,
  };
  for (const key of ['message', 'cause'] as const) {
    if (before[key] === after[key]) continue;
    if (erased.includes(key)) verdict.repairs.add('bare field');
    else if (!before.isReal && wasLost[key]) verdict.repairs.add(key);
    else if (before.identity === after.identity || own(after, key) || (own(before, key) && after[key] === '""'))
      verdict.harm(key, before[key], after[key]);
  }
}

/** Data that quotes the error's name, message or class may follow a change in them, which is judged apart. */
function sameButForQuotes({ before, after, types }: Case, old: string, now: string): boolean {
  const changes = [
    [textOf(before.name), textOf(after.name)],
    [textOf(before.message), textOf(after.message)],
    ...(before.identity === after.identity ? [] : types.off.lineage.map((name) => [name, types.on.name])),
  ];
  return (
    old === now ||
    changes.some(([from, to]) => from !== undefined && to && old.replaceAll(to, from) === now.replaceAll(to, from))
  );
}

function judgeData(subject: Case, erased: string[], verdict: Verdict): void {
  const { before, after } = subject;
  const mustFollow = (aspect: string, old: string, now: string): void => {
    if (!sameButForQuotes(subject, old, now)) verdict.harm(aspect, old, now);
  };
  const fields = ({ properties }: Instance): string =>
    properties
      .filter(({ key }) => !ERROR_KEYS.includes(key))
      .map(({ key, value, attributes }) => `${key}: ${value} (${attributes})`)
      .join(', ');
  mustFollow('fields', fields(before), fields(after));

  const wentToSetter = (key: string): boolean =>
    ERROR_KEYS.includes(key) && before.identity !== after.identity && !own(after, key);
  for (const key of ERROR_KEYS.filter((each) => !erased.includes(each))) {
    const old = own(before, key);
    if (old && !wentToSetter(key))
      verdict.mustStay(`attributes of ${key}`, old.attributes, own(after, key)?.attributes);
  }
  verdict.mustStay('frozen, sealed, extensible', before.integrity, after.integrity);

  // An error that gets its class back also gets that class's members, which may be enumerable or a `toJSON`.
  const regainedMembers = before.identity !== after.identity;
  const keys = (instance: Instance): string[] =>
    instance.listed.filter(
      (key) => !erased.includes(key) && !wentToSetter(key) && (!regainedMembers || own(instance, key)),
    );
  verdict.mustStay('enumerable keys', keys(before), keys(after));
  if (!regainedMembers && erased.length === 0) mustFollow('JSON', before.json, after.json);
}

export function judgeInstance(subject: Case): Verdict {
  const verdict = new Verdict();
  const erased = erasedKeys(subject);
  judgeIdentity(subject, verdict);
  judgeName(subject, erased.includes('name'), verdict);
  judgeMessageAndCause(subject, erased, verdict);
  judgeStack(subject, erased.includes('stack'), verdict);
  judgeData(subject, erased, verdict);
  return verdict;
}
