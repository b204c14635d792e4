// What the kernel can be handed. It never imports a feature: the entry points and compiled files give it those they need.
// Loaded copies of the runtime pass these to each other, so they are only ever added to.

import type { Bag, Constructor, Fn, Key } from '../engine';
import { refuse } from '../refusals/refuse';
import type {
  Access,
  AddChainMethods,
  Core,
  Declaration,
  Definition,
  Finish,
  Half,
  Layer,
  Linked,
  Member,
  Outlined,
  Plan,
  Role,
  Shape,
} from './records';
import refusals from './refusals.json';

export interface Features {
  /** Builds any class, where the kernel by itself builds only plain compiled ones. */
  members(plan: Plan, source: unknown, addChainMethods: AddChainMethods): Constructor;
  /** Links compiled code of format 2 for that builder. */
  linking(layer: Layer, lowered: Outlined): Linked;
  /** What compiled code does with a receiver or a result that may be a view, and with names that have no key. */
  receivers: {
    enter(layer: Layer, receiver: unknown): unknown;
    view(layer: Layer, instance: unknown): unknown;
    result(layer: Layer, instance: unknown, callee: unknown): unknown;
    leave(layer: Layer, value: unknown, receiver: unknown, callee: unknown): unknown;
    slot(layer: Layer, access: Access, member: Member | undefined): Key;
  };
  /** The rules of the language. Without them, what the plugins checked at build time has to do. */
  checks: {
    entryCall(entry: string, args: ArrayLike<unknown>): void;
    extendCall(plan: Plan, args: ArrayLike<unknown>, isOnClass: boolean): void;
    argumentCount(owner: string, count: number, most: number): void;
    missingDefinition(owner: string): void;
    source(source: unknown, owner: string): void;
    unknownKeyword(owner: string, key: string, word: string): void;
    declarations(definition: Definition, role: Role): void;
    /** A method that an interface or a trait asks for, beside the member that is there. */
    demand(member: Member, present: Member, isInterface: boolean, trait?: Definition): void;
    parameters(owner: string, name: Key, count: number, required: number): void;
    /** A member beside the one that it replaces. */
    member(member: Member): void;
    completeClass(shape: Shape, finish: Finish): void;
  };
  /** Definitions and methods that no plugin has lowered. */
  uncompiled: {
    read(object: Bag, owner: string): Declaration[];
    /** Learns from the layer's uncompiled functions what they need. */
    survey(layer: Layer, definition: Definition): void;
    wrap(member: Member, half: Half, replaced: Fn | undefined): Fn;
    /** What the output of format 1 asks of the runtime, when an earlier release links it. */
    core: Core;
  };
  /** Wraps a function that cannot be installed as it is. */
  wrapping(member: Member, half: Half, replaced: Fn | undefined): Fn;
  views: {
    of(layer: Layer, receiver: unknown): unknown;
    existing(layer: Layer, instance: Bag): unknown;
    publishes(instance: Bag, name: Key): boolean;
    parentReader(layer: Layer, name: string): Fn;
    resolvingInstance(layer: Layer, fn: Fn): Fn;
    proxy(member: Member): Fn;
    onView(layer: Layer, fn: Fn): Fn;
    onInstance(fn: Fn): Fn;
  };
  /** Shows a compiled function's `__super` on its view. */
  sharedSuper(member: Member, fn: Fn, replaced: Fn | undefined): Fn;
  statics: {
    viewOf(shape: Shape): Bag;
    onView(layer: Layer, fn: Fn, resolves: boolean): Fn;
    accessField(shape: Shape, args: ArrayLike<unknown>, isOutside: boolean): unknown;
    expose(shape: Shape, holder: Bag, isPublic: boolean): void;
  };
  /** A shallow copy of a field's default. */
  defaults(value: unknown): unknown;
  /** Describes a base that the language did not make. */
  foreignBases(base: unknown, owner: string): Shape;
  bases: {
    constructorFor(shape: Shape, construct: Fn): Constructor;
    /** What an `override` replaces, given that the base's constructor may assign it. */
    assignedMethod(member: Member, present: Member | undefined): Member | undefined;
    moveAssigned(layer: Layer): void;
    /** Compares the class's members with what the base put on its first instance. */
    inspect(shape: Shape, instance: Bag): void;
    inheritSymbolStatics(shape: Shape): void;
  };
  errors: {
    constructorFor(shape: Shape, construct: Fn): Constructor;
    /** The `__super` of the first constructor above an error. */
    parentConstructor: Fn;
  };
  interfaces: {
    /** `implement` */
    step(plan: Plan, given: ArrayLike<unknown>): object;
    apply(shape: Shape, interfaces: unknown[]): void;
    isA(type: unknown, value: unknown): boolean;
  };
  traits: {
    /** `use` */
    step(plan: Plan, traits: ArrayLike<unknown>): Fn;
    mix(shape: Shape, traits: unknown[], host: unknown): void;
    reaches(layer: Layer, name: Key): boolean;
    /** The `__super` that a trait's base decides, if it does. */
    baseMethod(member: Member): Fn | undefined;
  };
}

export type Provided = Partial<Features>;

/** The features that this copy of the runtime has been handed so far. */
export const features: Provided = {};

export function provide(given: Provided | undefined): void {
  if (given === features) return;
  for (const name in given) (features as Bag)[name] ||= (given as Bag)[name];
}

/** `user` says in the refusal who needed it. */
export function need<Name extends keyof Features>(name: Name, user?: string): Features[Name] {
  return (features[name] || refuse(refusals, 'FEATURE_MISSING', label(user), name)) as Features[Name];
}

export function label(name: string | undefined): string {
  return name || '(anonymous)';
}
