import type { Module } from './module.js';

// Inferred types mention these, so users' declaration files must be able to name them.
export type { FirstStage, MixedClass, Stage } from './class.js';
export { AbstractClass, Class, FinalClass } from './class.js';
export type { BaseConstructor, Instance } from './instance.js';
export { Interface } from './interface.js';
export type { Members, TypeTests } from './members.js';
export { version } from './module.js';
export type { Receiver, Signature } from './table.js';
export type { FirstTraitStage, TraitStage } from './trait.js';
export { Trait } from './trait.js';
export type { View } from './view.js';

declare const classwright: Module;
export default classwright;
