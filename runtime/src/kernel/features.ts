// What the kernel can be handed. It never imports a feature: the entry points and compiled files give it those they need.
// Loaded copies of the runtime pass these to each other, so they are only ever added to.

import type { Bag, Constructor, Fn, Key } from '../engine';
import { refuse } from '../refusals/refuse';
import type { Core, Declaration, Definition, Finish, Half, Layer, Member, Plan, Role, Shape } from './records';
import refusals from './refusals.json';

export interface Features {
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
    layer(layer: Layer): void;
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
    /** The key under which compiled code reads and writes a name that is no field or accessor. */
    slot(layer: Layer, name: string, member: Member | undefined): Key;
    /** The key under which it calls whatever the view has under that name. */
    callSlot(layer: Layer, name: string): Key;
    parentReader(layer: Layer, name: string): Fn;
    exposePrivate(member: Member, enter: Fn, adapt: Fn): Fn;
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
  /** Fields that take more than an assignment, and bound methods. */
  fields: {
    copy(value: unknown): unknown;
    /** Gives the layer's class the function that sets its fields. */
    install(layer: Layer): void;
  };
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
    accept(given: unknown[]): unknown[];
    apply(shape: Shape, interfaces: unknown[]): void;
    isA(type: unknown, value: unknown): boolean;
  };
  traits: {
    use(plan: Plan, traits: unknown[]): Fn;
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
