// The records behind classes. Loaded copies of the runtime read each other's, so fields are only ever added.
import type { Bag, Constructor, Fn, Key } from '../engine';
import type { Table } from '../engine/table';

/** A member as its definition states it. */
export interface Declaration {
  name: Key;
  flags: number;
  /** A field's default, a method, a getter, a proxy's target or an abstract method's parameters. */
  value: unknown;
  setter?: Fn;
  /** What compiled code calls the member: its name, followed by a space and a number if a `weak` one repeats it. */
  id?: string;
}

export interface Definition {
  name?: string;
  declarations: Declaration[];
  /** The object as written, when it was not compiled. */
  source?: object;
  lowered?: Lowered;
}

export type Role = 'class' | 'trait' | 'interface';

/** A member's function, or an accessor's setter. */
export type Half = 'value' | 'setter';

/** What compiled code hands to the runtime. */
export interface Lowered {
  /** Triples of name, flags and value. */
  members: unknown[];
  /** Fills in the layer's compiled functions. Format 2 gets it when it is read. */
  link?(layer: Layer, core?: Core): Linked;
}

/** The same, in format 2. */
export interface Outlined extends Lowered, Travelling {
  /** Pairs of kind and name. */
  requests: unknown[];
  factory: Fn;
  /** Gives the class if it is plain enough for the kernel to build by itself. */
  definePlain?(
    lowered: Outlined,
    plan: Plan,
    addChainMethods: AddChainMethods,
    features: object,
  ): Constructor | undefined;
}

/** Gives a class the methods that lead to its subclasses, such as `extend`. */
export type AddChainMethods = (type: Fn) => void;

/** A key that compiled code uses, and the name that it stands for. */
export interface Access {
  key: Key;
  name: string;
  isCall: boolean;
  /** Whether the key leads to whatever the view has under the name. */
  isOnView?: boolean;
}

export interface Linked {
  /** Runs `layer.inherit`, then sets the layer's fields. */
  init: Fn;
  makeConstructor?(init: Fn, construct: Fn): Constructor;
}

/** The functions that the linker of an earlier release takes from the runtime that defines the class. */
export type Core = object;

/** A declaration placed in a class. `value` and `setter` become the functions that are installed. */
export interface Member extends Declaration {
  key: Key;
  layer: Layer;
  arity: number;
  replaced?: Member;
  /** For a method that a plain base's constructor assigns: the key that it is moved to. */
  movedTo?: Key;
  /** With `movedTo`: whether what the constructor assigns may lead to the override, and so has to stay in place. */
  mayWrapOverride?: boolean;
  /** Whether a construction has compared it with what the base's constructor assigns. */
  isInspected?: boolean;
  /** For a trait's method that is not virtual: what the trait itself reaches, whatever is stacked on top. */
  pinned?: Member;
  /** Gives what the view shows for a private or pinned method. */
  expose?(): Fn;
}

/** One definition applied to one class: the class's own, or one use of a trait. Each has its own view. */
export interface Layer {
  shape: Shape;
  /** Its name in messages. */
  owner: string;
  mixin?: Mixin;
  /** Whether it describes the methods and accessors of a plain or native base. */
  isForeign?: boolean;
  members: Member[];
  own: Table<Member>;
  /** `true` on the prototype, the view on an instance that has one, `false` on views. */
  key: Key;
  /** Sets the fields of everything beneath this layer. */
  inherit: Fn;
  /** Whether any view has been in play. Until then compiled code skips looking for one. */
  viewed: boolean;
  /** Whether the trait has an object of its own as `this`, on an engine without views. */
  detached: boolean;
  viewTypes?: WeakMap<object, ViewType>;
  /** Views that their instance cannot hold, because it is frozen or a Proxy. */
  spareViews?: WeakMap<object, Bag>;
  /** The innermost running uncompiled method that decides `__super`. */
  frame?: Frame;
  /** By view: the `__super` of the uncompiled async method that is waiting to resume. */
  awaiting?: WeakMap<object, { replaced: Fn; calls: number }>;
  /** How many uncompiled or shared functions have a `__super`. */
  overrides: number;
  /** Whether a function that replaces nothing reads `__super`, and so must see that of its caller. */
  helpersReadSuper?: boolean;
  deletes?: boolean;
  /** Whether the methods only ever use members of `this`, so that nothing can list the view's properties. */
  keepsView?: boolean;
  /** The keys that its compiled code uses. */
  accesses?: Access[];
  /** Tells compiled code that a view now has its own version of a method. */
  shadowed?(name: Key): void;
  /** Tells compiled code that a subclass replaced an accessor, which may have gained or lost its setter. */
  accessorReplaced?(member: Member): void;
  /** Stands in for `viewOf` in a layer that extends something that already exists. */
  viewOf?(receiver: unknown): unknown;
}

export interface Frame {
  view: unknown;
  replaced: Fn | undefined;
  outer: Frame | undefined;
}

export interface ViewType {
  prototype: object;
  /** Properties that each view owns, so that they can be listed or deleted. */
  own: [Key, PropertyDescriptor][];
}

/** State that a class shares with all its descendants. */
export interface Family {
  /**
   * Compiled methods call each other on the instance, so a returned instance may stand for `this` or for itself.
   * A method that returns its instance says here which one it meant.
   */
  returnedInstance: boolean;
  /** The error whose constructor is running. */
  constructing?: unknown;
  /** The function of the runtime that is doing a static method's `new this`. */
  stackStart?: object;
  /** By a subclass's static view: that subclass. */
  viewClasses?: WeakMap<object, Fn>;
}

/** A plain or native constructor beneath the language's classes. */
export interface ForeignBase {
  type: Constructor;
  /** Whether only `new` can run it. */
  needsNew: boolean;
  isError: boolean;
  /** Shapes down to this depth are built by `type`. */
  depth: number;
}

/** Lets a class, an interface or a trait bring along the features of the copy of the runtime that made it. */
interface Travelling {
  features?: object;
}

export interface Shape extends Travelling {
  name: string | undefined;
  parent: Shape | undefined;
  depth: number;
  prototype: Bag;
  type?: Constructor;
  family: Family;
  base: ForeignBase | undefined;
  layers: Layer[];
  members: Table<Member>;
  statics: Table<Member>;
  /** Members that were abstract when last checked. */
  unimplemented: Member[];
  /** Interfaces and traits that this class, and not an ancestor, took on. */
  types: unknown[];
  /** Sets every field of `this`. */
  init: Fn;
  /** The traits' `__mixin` calls, in order. */
  setups: Fn[];
  isFinal: boolean;
  /** Whether the kernel built it and all its ancestors by itself. */
  isPlain?: boolean;
  hasReadonly: boolean;
  /** Whether `static __init` has run. */
  isComplete: boolean;
  staticView?: Bag;
  /** By subclass: the static view for a method that was called on it. */
  subclassViews?: WeakMap<object, Bag>;
}

export interface Contract extends Travelling {
  name: string | undefined;
  /** The interface and its ancestors. */
  lineage: unknown[];
  methods: Declaration[];
  /** Marks the objects that an extension gave this interface. */
  mark?: Key;
}

export interface Mixin extends Travelling {
  definition: Definition;
  base: Constructor | undefined;
  interfaces: unknown[];
  takesArguments: boolean;
  args?: unknown[];
  /** Marks the objects that were extended with this trait. */
  mark?: Key;
}

export type Finish = 'concrete' | 'abstract' | 'final' | 'stage';

/** What a chain such as `Class(name).implement(I).use(T)` has gathered. */
export interface Plan {
  finish: Finish;
  name?: string;
  base?: unknown;
  interfaces?: unknown[];
  uses?: unknown[][];
}
