// Applies traits to a class.
import { type Bag, each, type Fn } from '../engine';
import { TRAIT } from '../engine/keys';
import { lookUp, newTable, store } from '../engine/table';
import { label, reject } from '../reject';
import { ABSTRACT, METHOD, PRIVATE, WEAK } from './flags';
import { applyDefinition, applyInterfaces } from './layer';
import type { Mixin, Shape } from './model';
import { newLayer } from './shape';

/** Applies the traits of one `use` call. */
export function mixTraits(shape: Shape, traits: unknown[], host: unknown): void {
  const provided = newTable<true>();
  const setups: Fn[] = [];
  each(traits, (trait) => {
    const mixin = (trait as Bag)[TRAIT] as Mixin;
    const definition = mixin.definition;
    if (mixin.base && !Object.prototype.isPrototypeOf.call(mixin.base.prototype, shape.prototype)) {
      reject('WRONG_HOST', trait, shape.name || host || label(undefined), mixin.base);
    }
    each(definition.declarations, (member) => {
      if ((member.flags & (METHOD | ABSTRACT | PRIVATE | WEAK)) !== METHOD) return;
      if (lookUp(provided, member.name)) reject('TRAIT_CONFLICT', label(shape.name), member.name);
      store(provided, member.name, true);
    });

    applyInterfaces(shape, mixin.interfaces, definition);
    const layer = newLayer(shape, label(definition.name), mixin);
    applyDefinition(layer, definition);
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
