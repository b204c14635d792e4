// What a compiled definition's factory is given, in both formats.
import { type Bag, type Fn, hasDescriptors, hasOwn, type Key } from '../../engine';
import { features, need } from '../features';
import { BOUND, FIELD, KIND, METHOD } from '../flags';
import type { Access, Family, Layer, Member, Outlined } from '../records';

/** Finds or makes the instance for a constructor's receiver, and sets its fields. `run` is what the constructor does next. */
export type Start = Fn & { init: Fn; run: Fn };

/** What a factory of format 2 gives: the functions by member id, the field initialiser or 0, and a class's constructor. */
export type Made = [Bag, Fn | 0, Bag?];

/**
 * One function for all classes. V8 inlines it into each class's own constructor, where `start` and its properties are
 * constants, provided that nothing is assigned twice.
 */
export function newStart(): Start {
  const start = function (receiver: Bag) {
    // A view passes for an instance too.
    if (!(receiver instanceof start.init) || (hasDescriptors && (receiver as Bag).__inst))
      return new (start.init as unknown as new () => Bag)();
    start.init.call(receiver);
    return receiver;
  } as unknown as Start;
  return start;
}

/** A function of the class's own even if it has no fields, since it also makes the instances. */
export function initialiserOf(made: Made, inherit: Fn): Fn {
  return (
    made[1] ||
    function () {
      inherit.call(this);
    }
  );
}

/** Functions come under the class's name as key, which gives them that name even after minifying. */
export function onlyValue(holder: Bag): unknown {
  for (const key in holder) if (hasOwn(holder, key)) return holder[key];
  return undefined;
}

/** `enter`, `view`, `result`, `leave` and `self`. Each settles the common case itself, and is small enough to inline. */
export function receiverHelpers(layer: Layer, family: Family): Fn[] {
  return [
    (receiver) => need('receivers', layer.owner).enter(layer, receiver),
    (instance) => need('receivers', layer.owner).view(layer, instance),
    (value, instance, callee) =>
      typeof value === 'object' && value === instance
        ? need('receivers', layer.owner).result(layer, value, callee)
        : value,
    (value, receiver, callee) =>
      typeof value === 'object' && (value === receiver || layer.viewed) && features.receivers
        ? features.receivers.leave(layer, value, receiver, callee)
        : value,
    (receiver) => {
      family.returnedInstance = false;
      return receiver;
    },
  ];
}

/** How compiled code reaches `this.name`, which means `member`. Fields and methods have a key of their own, and anything else gets a slot. */
export function accessTo(layer: Layer, name: string, isCall: boolean, member: Member | undefined): Access {
  const access: Access = { key: name, name, isCall, isOnView: false };
  if (hasDescriptors) {
    access.key =
      member && (member.flags & (KIND | BOUND)) === (isCall ? METHOD : FIELD)
        ? member.key
        : need('receivers', `this.${name} in ${layer.owner}`).slot(layer, access, member);
  }
  (layer.accesses as Access[]).push(access);
  return access;
}

export function defaultCopier(member: Member): Fn {
  const copy = need('defaults', member.layer.owner);
  return () => copy(member.value);
}

/** Calls the factory of format 2. `answer` serves its requests. */
export function runFactory(
  layer: Layer,
  lowered: Outlined,
  brand: Key,
  start: Start,
  answer: (layer: Layer, kind: unknown, id: string) => unknown,
): Made {
  const requests = lowered.requests;
  const answers = ([brand, start, layer.inherit] as unknown[]).concat(receiverHelpers(layer, layer.shape.family));
  layer.accesses = [];
  for (let at = 0; at < requests.length; at += 2) answers.push(answer(layer, requests[at], requests[at + 1] as string));
  return lowered.factory.apply(undefined, answers) as Made;
}
