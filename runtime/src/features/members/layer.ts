// Adds one definition to a class: its own, or that of a trait.

import { each, type Fn, hide } from '../../engine';
import { SUPER } from '../../engine/keys';
import { features, need } from '../../kernel/features';
import { ABSTRACT, COMPILED, FIELD, FOREIGN, METHOD, PROXY, SHARES_SUPER, STATIC } from '../../kernel/flags';
import type { Definition, Half, Layer, Linked, Member } from '../../kernel/records';
import { declare } from './declare';
import { install } from './install';
import { abstractMethod, superOf } from './super';

function finishHalf(member: Member, half: Half): void {
  const flags = member.flags;
  const replaced = superOf(member, half);
  if ((flags & (COMPILED | STATIC | SHARES_SUPER)) !== COMPILED || member.layer.helpersReadSuper)
    member[half] = need('wrapping', member.layer.owner)(member, half, replaced);
  if (replaced && flags & METHOD) hide(member.value as Fn, SUPER, replaced);
}

/** Replaces the member's functions with the ones to install. */
export function finishFunctions(member: Member): void {
  if (member.flags & ABSTRACT) member.value = abstractMethod(member);
  else if (!(member.flags & (FIELD | FOREIGN))) {
    if (member.value || member.flags & PROXY) finishHalf(member, 'value');
    if (member.setter) finishHalf(member, 'setter');
  }
}

function isUncompiledFunction(member: Member): boolean {
  return !(member.flags & (COMPILED | FIELD | ABSTRACT | PROXY));
}

/** Links and installs the members that the layer has been given from `definition`. */
export function completeLayer(layer: Layer, definition: Definition): Linked | undefined {
  const linked = definition.lowered?.link?.(layer, features.uncompiled?.core);
  if (features.checks) each(layer.members, features.checks.member);
  let hasUncompiled = false;
  each(layer.members, (member) => {
    hasUncompiled ||= isUncompiledFunction(member);
  });
  if (hasUncompiled) need('uncompiled', layer.owner).survey(layer, definition);
  each(layer.members, finishFunctions);
  install(layer, linked?.init);
  return linked;
}

export function applyDefinition(layer: Layer, definition: Definition): Linked | undefined {
  each(definition.declarations, (declaration) => declare(layer, declaration));
  return completeLayer(layer, definition);
}
