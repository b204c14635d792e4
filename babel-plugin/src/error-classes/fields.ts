// Bare fields such as `message;`, which are meant as declarations but would erase the error's own values.
import type { types as t } from '@babel/core';
import { bare, type Types } from '../syntax';
import { memberName } from './names';

type Field = t.ClassProperty | t.ClassPrivateProperty;

/** Gives the call that stands for a bare field, or nothing if the field can just go. */
export type StandIn = (name: string) => (() => t.Expression) | undefined;

export function isField(member: t.Node): member is Field {
  if (member.type === 'ClassPrivateProperty') return true;
  return member.type === 'ClassProperty' && !member.declare && !member.abstract;
}

/** An anonymous function takes its name from the field, but not from inside a comma expression. */
export function isFunctionLike(value: t.Node | null | undefined): boolean {
  return !!value && /^(Function|ArrowFunction|Class)Expression$/.test(bare(value).type);
}

/**
 * Takes the bare fields out. The calls that stand for them go before the next field's value, which keeps the order of
 * keys. What is returned makes those that are left over.
 */
export function removeBareFields(t: Types, body: t.ClassBody, standIn: StandIn): () => t.Expression[] {
  let waiting: (() => t.Expression)[] = [];
  const waitingCalls = (): t.Expression[] => waiting.map((makeCall) => makeCall());
  body.body = body.body.filter((member) => {
    if (!isField(member) || member.static || member.decorators?.length) return true;
    const name = memberName(member) ?? '';
    if (!member.value && /^(message|name|stack|cause)$/.test(name)) {
      const makeCall = standIn(name);
      if (makeCall) waiting.push(makeCall);
      return false;
    }
    if (waiting.length && !isFunctionLike(member.value)) {
      member.value = t.sequenceExpression([
        ...waitingCalls(),
        member.value ?? t.unaryExpression('void', t.numericLiteral(0)),
      ]);
      if (member.type === 'ClassProperty') member.definite = false;
      waiting = [];
    }
    return true;
  });
  return waitingCalls;
}
