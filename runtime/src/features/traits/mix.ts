// Applies traits to a class.

import { type Bag, each, type Fn, hide } from '../../engine';
import { privateKey, TRAIT } from '../../engine/keys';
import { inherits } from '../../engine/objects';
import { lookUp, newTable, store } from '../../engine/table';
import { label } from '../../kernel/features';
import { ABSTRACT, BOUND, FOREIGN, METHOD, OVERRIDE, PRIVATE, VIRTUAL, WEAK } from '../../kernel/flags';
import type { Declaration, Definition, Layer, Mixin, Shape } from '../../kernel/records';
import { newLayer } from '../../kernel/shape';
import { refuse } from '../../refusals/refuse';
import { applyInterfaces, demand } from '../interfaces/demand';
import { declare, newMember } from '../members/declare';
import { completeLayer } from '../members/layer';
import refusals from './refusals.json';

function declareInTrait(layer: Layer, declaration: Declaration): void {
  if (declaration.flags & ABSTRACT) {
    demand(layer, declaration, false);
    return;
  }
  const member = declare(layer, declaration);
  if (!member) return;
  // Existing code that became a trait has no keywords.
  if (member.flags & FOREIGN && member.replaced && !(member.replaced.flags & ABSTRACT)) member.flags |= OVERRIDE;
  if ((member.flags & (METHOD | VIRTUAL | PRIVATE | BOUND)) === METHOD) {
    member.pinned = newMember(layer, declaration);
    member.pinned.key = privateKey(String(member.name));
    member.pinned.expose = () => member.value as Fn;
  }
}

function applyTrait(layer: Layer, definition: Definition): void {
  each(definition.declarations, (declaration) => declareInTrait(layer, declaration));
  completeLayer(layer, definition);
  each(layer.members, (member) => member.pinned && hide(layer.shape.prototype, member.pinned.key, member.value));
}

/** Applies the traits of one `use` call. */
export function mixTraits(shape: Shape, traits: unknown[], host: unknown): void {
  const provided = newTable<true>();
  const setups: Fn[] = [];
  each(traits, (trait) => {
    const mixin = (trait as Bag)[TRAIT] as Mixin;
    const definition = mixin.definition;
    if (mixin.base && !inherits(shape.prototype, mixin.base.prototype)) {
      refuse(refusals, 'WRONG_HOST', trait, shape.name || host || label(undefined), mixin.base);
    }
    each(definition.declarations, (member) => {
      if ((member.flags & (METHOD | ABSTRACT | PRIVATE | WEAK)) !== METHOD) return;
      if (lookUp(provided, member.name)) refuse(refusals, 'TRAIT_CONFLICT', label(shape.name), member.name);
      store(provided, member.name, true);
    });

    if (mixin.interfaces.length) applyInterfaces(shape, mixin.interfaces, definition);
    const layer = newLayer(shape, label(definition.name), mixin);
    applyTrait(layer, definition);
    shape.types.push(trait);
    if (mixin.takesArguments) {
      const setUp = layer.own.byName.__mixin.value as Fn;
      setups.push(function () {
        setUp.apply(this, mixin.args || []);
      });
    }
  });
  shape.setups = setups.concat(shape.setups);
}
