// The rules between a member and the one that it replaces.

import { each, type Key } from '../../engine';
import { label } from '../../kernel/features';
import {
  ABSTRACT,
  ACCESS,
  FIELD,
  FINAL,
  FOREIGN,
  KIND,
  METHOD,
  OVERRIDE,
  PRIVATE,
  PUBLIC,
  READONLY,
  STACKED,
  STATIC,
  VIRTUAL,
} from '../../kernel/flags';
import type { Definition, Member } from '../../kernel/records';
import { isErrorProperty } from '../../kernel/shape';
import { refuse } from '../../refusals/refuse';
import { warnNothingToOverride } from '../warnings';
import { checkArity, isComparable } from './arity';
import refusals from './refusals.json';

/** Checks that two members of one name are the same kind of thing, and that the newer may name it at all. */
function checkSameKind(member: Member, replaced: Member): void {
  const owner = member.layer.owner;
  const was = replaced.flags;
  if (was & PRIVATE && replaced.layer !== member.layer) refuse(refusals, 'PRIVATE_IN_ANCESTOR', owner, member.name);
  if ((was ^ member.flags) & KIND) {
    refuse(
      refusals,
      'CHANGED_KIND',
      owner,
      member.name,
      was & FIELD ? 'a field' : was & METHOD ? 'a method' : 'an accessor',
    );
  }
}

/** Everything but arity. */
function checkReplacement(member: Member, replaced: Member): void {
  const owner = member.layer.owner;
  const name = member.name;
  const flags = member.flags;
  const was = replaced.flags;
  checkSameKind(member, replaced);
  // The access bits grow as visibility narrows.
  if ((flags & ACCESS) > (was & ACCESS)) refuse(refusals, 'NARROWED_VISIBILITY', owner, name);
  if (flags & FIELD) return;
  if (was & FINAL) refuse(refusals, 'FINAL_MEMBER', owner, name);

  if (flags & ABSTRACT && !(was & ABSTRACT)) refuse(refusals, 'ABSTRACT_OVER_CONCRETE', owner, name);
  if (flags & OVERRIDE) {
    const isOpen =
      was & (VIRTUAL | FOREIGN) ||
      (was & OVERRIDE && was & METHOD) ||
      name === '__construct' ||
      (was & ABSTRACT && flags & STACKED);
    if (!isOpen) refuse(refusals, 'NOT_VIRTUAL', owner, name);
  } else if (!(was & ABSTRACT) && !(was & FOREIGN && name === 'toString'))
    refuse(refusals, 'MISSING_OVERRIDE', owner, name);
}

export function checkMember(member: Member): void {
  const flags = member.flags;
  const layer = member.layer;
  const replaced = member.replaced;
  if (flags & READONLY && !(flags & STATIC) && isErrorProperty(layer.shape, member.key))
    refuse(refusals, 'MISPLACED_KEYWORD', layer.owner, member.name, 'readonly');
  // What a trait asks for was checked then, and a field may take the name of a plain base's method or accessor.
  if ((flags & ABSTRACT && layer.mixin) || (flags & FIELD && replaced?.layer.isForeign)) return;
  if (!replaced) {
    const isErrorConstructor = member.name === '__construct' && layer.shape.base?.isError;
    if (flags & OVERRIDE && !(flags & (FIELD | STACKED)) && !isErrorConstructor) warnNothingToOverride(member);
  } else if (!(flags & STATIC)) checkReplacement(member, replaced);
  else if (replaced.flags & FINAL) refuse(refusals, 'FINAL_MEMBER', layer.owner, member.name);
}

function supplies(trait: Definition | undefined, name: Key): boolean {
  let found = false;
  each(trait?.declarations || [], (declaration) => {
    if (declaration.name === name && declaration.flags & OVERRIDE && !(declaration.flags & ABSTRACT)) found = true;
  });
  return found;
}

/** `trait` is the trait whose interface asks. */
export function checkDemand(member: Member, present: Member, isInterface: boolean, trait?: Definition): void {
  checkSameKind(member, present);
  if (present.flags & ABSTRACT) return;
  const owner = label(member.layer.shape.name);
  if (isInterface && !trait && !(present.flags & PUBLIC)) refuse(refusals, 'MUST_BE_PUBLIC', owner, member.name);
  if (isComparable(present) && !supplies(trait, member.name)) checkArity(present, member.arity, owner);
}
