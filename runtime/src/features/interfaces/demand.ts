import { type Bag, each } from '../../engine';
import { INTERFACE } from '../../engine/keys';
import { store } from '../../engine/table';
import { features, label } from '../../kernel/features';
import { ABSTRACT, ACCESS, PROTECTED, PUBLIC } from '../../kernel/flags';
import type { Contract, Declaration, Definition, Layer, Shape } from '../../kernel/records';
import { newLayer } from '../../kernel/shape';
import { enter, findPresent, newMember } from '../members/declare';
import { install } from '../members/install';
import { finishFunctions } from '../members/layer';

/**
 * Asks for a method, on behalf of an interface or a trait. One that is already there meets the demand.
 * `trait` is the trait whose interface asks.
 */
export function demand(layer: Layer, method: Declaration, isInterface: boolean, trait?: Definition): void {
  const member = newMember(layer, method);
  const present = findPresent(member);
  if (!present) {
    enter(member, undefined);
    return;
  }
  features.checks?.demand(member, present, isInterface, trait);
  if (present.flags & ABSTRACT && (isInterface || member.arity > present.arity)) {
    if ((present.flags & ACCESS) < (member.flags & ACCESS)) member.key = present.key;
    member.flags = (present.flags & ~ACCESS) | (member.key === member.name ? PUBLIC : PROTECTED);
    enter(member, present);
  }
  if (!isInterface) store(layer.own, member.name, member);
}

/** Adds the interfaces' methods as abstract ones, in a layer of their own. */
export function applyInterfaces(shape: Shape, interfaces: unknown[], trait?: Definition): void {
  const layer = newLayer(shape, label(shape.name));
  each(interfaces, (type) => {
    const contract = (type as Bag)[INTERFACE] as Contract;
    shape.types = shape.types.concat(contract.lineage);
    each(contract.methods, (method) => demand(layer, method, true, trait));
  });
  each(layer.members, finishFunctions);
  install(layer);
}
