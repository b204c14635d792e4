// Bare fields such as `message;`, which are meant as declarations but would erase the error's own values.
import type { types as t } from '@babel/core';
import { bare, type Types } from '../syntax';
import type { CallHelper } from './helpers';
import { memberName } from './names';

type Field = t.ClassProperty | t.ClassPrivateProperty;

export function isField(member: t.Node): member is Field {
  if (member.type === 'ClassPrivateProperty') return true;
  return member.type === 'ClassProperty' && !member.declare && !member.abstract;
}

/** An anonymous function takes its name from the field, but not from inside a comma expression. */
export function isFunctionLike(value: t.Node | null | undefined): boolean {
  return !!value && /^(Function|ArrowFunction|Class)Expression$/.test(bare(value).type);
}

/**
 * Takes the bare fields out. With `keepMeaning`, a helper defines them if the instance turns out not to be an error. Its
 * calls go before the next field's value, which keeps the order of keys, and those left over are returned.
 */
export function removeBareFields(t: Types, body: t.ClassBody, call: CallHelper, keepMeaning: boolean): string[] {
  let waiting: string[] = [];
  body.body = body.body.filter((member) => {
    if (!isField(member) || member.static || member.decorators?.length) return true;
    const name = memberName(member) ?? '';
    if (!member.value && /^(message|name|stack|cause)$/.test(name)) {
      if (keepMeaning) waiting.push(name);
      return false;
    }
    if (waiting.length && !isFunctionLike(member.value)) {
      const calls = fieldCalls(t, call, waiting);
      member.value = t.sequenceExpression([...calls, member.value ?? t.unaryExpression('void', t.numericLiteral(0))]);
      if (member.type === 'ClassProperty') member.definite = false;
      waiting = [];
    }
    return true;
  });
  return waiting;
}

export function fieldCalls(t: Types, call: CallHelper, names: string[]): t.Expression[] {
  return names.map((name) => call('field', t.thisExpression(), t.stringLiteral(name)));
}
