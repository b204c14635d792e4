import { each } from '../engine';
import { checkReplacementArity } from './arity';
import { copyDefault } from './copy';
import { declare, declareInterfaces } from './declare';
import { install } from './install';
import { imitate, resolvingInstance, wrapFunctions } from './methods';
import type { Core, Definition, Layer, Linked, Shape } from './model';
import { onInstance } from './on-instance';
import { findMember, inherited, resolve } from './shape';
import { superOf } from './super';
import { existingView, viewOf } from './view';
import { publishes } from './view-type';

const core: Core = {
  viewOf,
  existingView,
  resolve,
  findMember,
  inherited,
  superOf,
  publishes,
  copyDefault,
  onInstance,
  imitate,
  resolvingInstance,
};

export function applyInterfaces(shape: Shape, interfaces: unknown[], trait?: Definition): void {
  if (!interfaces.length) return;
  const layer = declareInterfaces(shape, interfaces, trait);
  wrapFunctions(layer);
  install(layer);
}

/** Adds a class's or a trait's definition to the layer's class. */
export function applyDefinition(layer: Layer, definition: Definition): Linked | undefined {
  each(definition.declarations, (declaration) => declare(layer, declaration));
  const linked = definition.lowered?.link(layer, core);
  each(layer.members, checkReplacementArity);
  wrapFunctions(layer, definition);
  install(layer, linked?.init);
  return linked;
}
