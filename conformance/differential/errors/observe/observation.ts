// What a user can see of a class and its errors, as plain data in which equal behaviour gives equal values.

export interface Stack {
  /** The text before the first frame. */
  header: string;
  /** The functions above the code that said `new`, topmost first. */
  above: string[];
  /** The frames from that code down, or from wherever the stack was cut. */
  callers: string[];
  /** Whatever follows the frames. */
  tail: string;
}

export interface Property {
  key: string;
  value: string;
  /** Those of `enumerable`, `writable` and `configurable` that hold. */
  attributes: string;
}

/** Where an error's `name` is found.  */
export type NameOrigin = 'built-in' | 'prototype' | 'getter' | 'instance';

export interface Instance {
  /** Whose prototype it has. `an argument` stands for an object that the constructor was given and handed back. */
  identity: 'its class' | 'an ancestor' | 'an argument' | 'another class';
  instanceOf: string;
  isReal: boolean;
  name: string;
  nameOrigin: NameOrigin;
  /** How many classes above its own the name is found. */
  nameDistance: number;
  message: string;
  /** The header that a native error with this name and message has. */
  title: string;
  cause: string;
  /** A description, where it is not text of this error's own. */
  stack: Stack | string;
  properties: Property[];
  /** What `for...in` lists: own keys in their order, then inherited ones. */
  listed: string[];
  json: string;
  integrity: string;
}

export interface Construction {
  /** The shape of the arguments. */
  call: string;
  outcome: Instance | { thrown: string };
  /** The arguments afterwards, and what the program logged. */
  effects: string;
}

export interface ClassObservation {
  name: string;
  length: string;
  parent: string;
  /** The names of the class and of its ancestors, nearest first. */
  lineage: string[];
  /** The same, by the variable or property in which each was found, if it was. */
  holders: string[];
  /** Whether a constructor would fail to assign one of an error's usual properties. */
  refusesWrites: boolean;
  statics: Property[];
  members: Property[];
  /** None for a class that is no error. */
  constructions: Construction[];
}

/** The classes of a program or a package, by where they were found; or why it did not load. */
export type Observation = { classes: Record<string, ClassObservation> } | { failure: string };

/** The properties that a native error has, whose values are judged by rules of their own. */
export const ERROR_KEYS: string[] = ['name', 'message', 'stack', 'cause'];

export const NO_STACK = 'none';
