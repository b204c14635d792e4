// The rules between a member and the one that it replaces.
import { reject } from '../reject';
import { ABSTRACT, ACCESS, FIELD, FINAL, FOREIGN, KIND, METHOD, OVERRIDE, PRIVATE, STACKED, VIRTUAL } from './flags';
import type { Member } from './model';

/** Checks that two members of one name are the same kind of thing, and that the newer may name it at all. */
export function checkSameKind(member: Member, replaced: Member): void {
  const owner = member.layer.owner;
  const was = replaced.flags;
  if (was & PRIVATE && replaced.layer !== member.layer) reject('PRIVATE_IN_ANCESTOR', owner, member.name);
  if ((was ^ member.flags) & KIND) {
    reject('CHANGED_KIND', owner, member.name, was & FIELD ? 'a field' : was & METHOD ? 'a method' : 'an accessor');
  }
}

/** Everything but arity, which compiled methods show only once they are linked. */
export function checkReplacement(member: Member, replaced: Member): void {
  const owner = member.layer.owner;
  const name = member.name;
  const flags = member.flags;
  const was = replaced.flags;
  checkSameKind(member, replaced);
  // The access bits grow as visibility narrows.
  if ((flags & ACCESS) > (was & ACCESS)) reject('NARROWED_VISIBILITY', owner, name);
  if (flags & FIELD) return;
  if (was & FINAL) reject('FINAL_MEMBER', owner, name);

  if (flags & ABSTRACT && !(was & ABSTRACT)) reject('ABSTRACT_OVER_CONCRETE', owner, name);
  if (flags & OVERRIDE) {
    const isOpen =
      was & (VIRTUAL | FOREIGN) ||
      (was & OVERRIDE && was & METHOD) ||
      name === '__construct' ||
      (was & ABSTRACT && flags & STACKED);
    if (!isOpen) reject('NOT_VIRTUAL', owner, name);
  } else if (!(was & ABSTRACT) && !(was & FOREIGN && name === 'toString')) reject('MISSING_OVERRIDE', owner, name);
}

export function warn(member: Member, problem: string): void {
  if (typeof console !== 'undefined')
    console.warn(`Warning: Member '${String(member.name)}' of ${member.layer.owner} ${problem}`);
}

export function warnNothingToOverride(member: Member): void {
  warn(member, 'has nothing to override');
}
