// Writes the outline of a lowered definition: the text that lists its members and what it asks of the runtime.
import { COMPILED, FIELD, METHOD, PUBLIC } from '../../runtime/src/kernel/flags';
import { LETTERS, REPEATED } from '../../runtime/src/kernel/format';
import type { Links } from './links';
import type { Member } from './members';

export interface Outline {
  text: string;
  /** What each entry's requests were made under. */
  ids: string[];
}

const PLAIN_METHOD = PUBLIC | METHOD | COMPILED;

function lettersOf(member: Member): string {
  const flags =
    (member.flags & COMPILED ? member.flags & ~(METHOD | COMPILED) : member.flags | FIELD) |
    (member.id === member.name ? 0 : REPEATED);
  let letters = '';
  for (let bit = 0; flags >> bit; bit++) if (flags & (1 << bit)) letters += LETTERS[bit];
  return letters;
}

/**
 * A plain public method is left out, since the runtime finds it among the functions. Not so in a trait, whose members
 * must be known before it is used, nor where a name repeats and the order counts.
 */
export function outlineOf(members: Member[], links: Links, isTrait: boolean): Outline {
  const listsAll = isTrait || members.some((member) => member.id !== member.name);
  const entries = new Map<string, string>();
  for (const member of members) {
    const kinds = links.kindsAsked(member.id).join('');
    if (listsAll || member.flags !== PLAIN_METHOD || kinds)
      entries.set(member.id, `${member.name} ${lettersOf(member)}${kinds}`);
  }
  for (const name of links.askedNames())
    if (!entries.has(name)) entries.set(name, `${name} ${links.kindsAsked(name).join('')}`);
  return { text: [...entries.values()].join(' '), ids: [...entries.keys()] };
}
