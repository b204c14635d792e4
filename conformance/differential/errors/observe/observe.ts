import { type Constructor, calls, construct, parseStack } from './calls';
import { chainOf, describeParent, isBuiltIn, isErrorClass, isReadOnly, owns } from './lineage';
import {
  type ClassObservation,
  type Construction,
  ERROR_KEYS,
  type Instance,
  type NameOrigin,
  NO_STACK,
} from './observation';
import { attempt, describeThrown, FRAMES, Renderer, withoutFrames } from './render';

/** Where the classes live. */
export interface Realm {
  isReal(value: unknown): boolean;
  /** Takes what the program has logged since the last call. */
  takeLog?: () => string[];
}

/** Own properties of functions that differ between a class and a function, or that are observed apart. */
const FUNCTION_KEYS = ['name', 'length', 'prototype', 'arguments', 'caller'];

function originOfName(error: object, holder: object | undefined): NameOrigin {
  if (!holder || holder === error) return 'instance';
  const { get } = Object.getOwnPropertyDescriptor(holder, 'name') as PropertyDescriptor;
  if (isBuiltIn(holder.constructor) && holder.constructor.prototype === holder) return 'built-in';
  return get ? 'getter' : 'prototype';
}

function identityOf(error: object, type: Constructor, args: unknown[]): Instance['identity'] {
  if (args.includes(error)) return 'an argument';
  const distance = chainOf(type.prototype).indexOf(Object.getPrototypeOf(error));
  if (distance < 0) return 'another class';
  return distance === 0 ? 'its class' : 'an ancestor';
}

function stackOf(error: Error, render: Renderer, { isReal }: Realm): Instance['stack'] {
  const holder = chainOf(error).find((object) => owns(object, 'stack'));
  // `Parent.prototype = new Error()` leaves a stack on the prototype, which is no stack of this error.
  if (!holder || (holder !== error && isReal(holder))) return NO_STACK;
  // SpiderMonkey has a getter on Error.prototype, which has nothing to give for other objects.
  if (holder === Error.prototype && !isReal(error)) return NO_STACK;
  const stack = attempt(() => error.stack);
  return typeof stack === 'string' ? parseStack(render.labelStacks(stack)) : render.value(stack);
}

function observeInstance(
  error: Error,
  type: Constructor,
  args: unknown[],
  withoutOwnStack: Renderer,
  realm: Realm,
): Instance {
  const stack = stackOf(error, withoutOwnStack, realm);
  const render =
    typeof stack === 'object' && FRAMES.test(`${error.stack}`)
      ? withoutOwnStack.withStack(`${error.stack}`, '<stack>')
      : withoutOwnStack;
  const text = (key: 'name' | 'message'): string =>
    attempt(() => (typeof error[key] === 'string' ? render.value(error[key]) : `<${render.value(error[key])}>`));
  const nameHolder = chainOf(error).find((object) => owns(object, 'name'));
  const listed: string[] = [];
  for (const key in error) listed.push(key);
  return {
    identity: identityOf(error, type, args),
    instanceOf: String(attempt(() => error instanceof type)),
    isReal: realm.isReal(error),
    name: text('name'),
    nameOrigin: originOfName(error, nameHolder),
    nameDistance: chainOf(type.prototype).indexOf(nameHolder as object),
    message: text('message'),
    title: attempt(() => withoutFrames(withoutOwnStack.labelStacks(Error.prototype.toString.call(error)))),
    cause: 'cause' in error ? attempt(() => render.value(error.cause)) : 'none',
    stack,
    properties: render.properties(error),
    listed: [...Object.keys(error), ...listed.filter((key) => !owns(error, key)).sort()],
    json: attempt(() => render.value(JSON.parse(JSON.stringify(error) ?? 'null'))),
    integrity: [Object.isFrozen(error), Object.isSealed(error), Object.isExtensible(error)].join(),
  };
}

function observeConstruction(type: Constructor, call: string, realm: Realm): Construction {
  const inner = new Error('inner');
  inner.stack = 'Error: inner\n    at elsewhere (inner.js:1:1)';
  const args = calls[call](inner);
  const objects = [...args.filter((value) => Object(value) === value), inner] as object[];
  const prototypes = objects.map(Object.getPrototypeOf);
  const labels = new Map<unknown, string>(objects.map((object) => [object, `<argument ${args.indexOf(object)}>`]));
  const render = new Renderer(labels.set(inner, '<inner>'), new Map([[inner.stack, '<stack of inner>']]));

  let error: object | undefined;
  let thrown = '';
  realm.takeLog?.();
  try {
    error = construct(type, args);
  } catch (problem) {
    thrown = describeThrown(problem);
  }
  const log = realm.takeLog?.() ?? [];
  const after = objects.map((object, index) => {
    const properties = render.properties(object).map(({ key, value }) => `${key}: ${value}`);
    return `{${properties.join(', ')}}${Object.getPrototypeOf(object) === prototypes[index] ? '' : ' of a new class'}`;
  });
  if (error) labels.set(error, labels.get(error) ?? '<itself>');
  return {
    call,
    outcome: error ? observeInstance(error as Error, type, args, render, realm) : { thrown },
    effects: [...log, ...after].join('; '),
  };
}

/** Looks at each class, and constructs those that are errors with every shape of argument. */
export function observeClasses(found: Map<Constructor, string>, realm: Realm): Record<string, ClassObservation> {
  const shallow = (object: object) => new Renderer().properties(object, Number.POSITIVE_INFINITY);
  const holders = new Map([...found].map(([type, id]) => [type.prototype, id.split(/[#.]/).pop()]));
  const observe = (type: Constructor): ClassObservation => ({
    // These come first, so that the rest shows whatever they have done to the class.
    constructions: isErrorClass(type) ? Object.keys(calls).map((call) => observeConstruction(type, call, realm)) : [],
    name: String(attempt(() => type.name)),
    length: String(attempt(() => type.length)),
    parent: describeParent(type, found),
    lineage: chainOf(type.prototype).map((prototype) => String(attempt(() => prototype.constructor.name))),
    holders: chainOf(type.prototype).map((prototype) => holders.get(prototype) ?? ''),
    refusesWrites: ERROR_KEYS.some((key) => isReadOnly(type.prototype, key)),
    statics: shallow(type).filter(({ key }) => !FUNCTION_KEYS.includes(key)),
    members: shallow(type.prototype),
  });
  return Object.fromEntries([...found].map(([type, id]) => [id, observe(type)]));
}
