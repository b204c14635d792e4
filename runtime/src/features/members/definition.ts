// Turns what was given as a definition into declarations.

import { type Bag, each, isFunction, isObject } from '../../engine';
import { LOWERED } from '../../engine/keys';
import { type Features, features, label, need } from '../../kernel/features';
import { ABSTRACT, CONST, FIELD, KIND, METHOD, OVERRIDE, PROXY, STACKED, STATIC } from '../../kernel/flags';
import type { Definition, Lowered, Outlined, Role } from '../../kernel/records';

/** `flags` with the member's kind, which its value decides if its key does not. */
export function withKind(flags: number, value: unknown): number {
  let known = flags & CONST ? flags | STATIC : flags;
  // On some ES3 engines a RegExp is a function.
  if (!(known & KIND) && isFunction(value) && !(value instanceof RegExp)) known |= METHOD;
  // An `abstract override` with a body is concrete: only its `__super` is still open.
  if (known & ABSTRACT && known & OVERRIDE && known & METHOD) return (known & ~ABSTRACT) | STACKED;
  return known & KIND ? known : known | (known & (ABSTRACT | PROXY) ? METHOD : FIELD);
}

/** Compiled output lists `__name` as a member with no flags. */
function readLowered(members: unknown[], definition: Definition): void {
  for (let at = 0; at < members.length; at += 3) {
    const id = members[at] as string;
    const flags = members[at + 1] as number;
    const value = members[at + 2];
    // `defineError` passes symbols.
    const space = typeof id === 'string' ? id.indexOf(' ') : -1;
    if (flags)
      definition.declarations.push({ name: space < 0 ? id : id.slice(0, space), flags, value, setter: undefined, id });
    else if (value) definition.name ||= String(value);
  }
}

/** Reads and checks a definition, written or compiled. `name` wins over a `__name` member. `read` reads a written one. */
export function readDefinition(
  source: unknown,
  role: Role,
  name?: string,
  read?: Features['uncompiled']['read'],
): Definition {
  features.checks?.source(source, label(name));
  const object: Bag = isObject(source) ? source : {};
  const lowered = object[LOWERED] as Lowered | undefined;
  const definition: Definition = { name: name || undefined, declarations: [], source: object, lowered };
  if (lowered) {
    lowered.link ||= (layer) => need('linking', layer.owner)(layer, lowered as Outlined);
    readLowered(lowered.members, definition);
  } else if (object === source) {
    if (object.__name) definition.name ||= String(object.__name);
    definition.declarations = (read || need('uncompiled', definition.name).read)(object, label(definition.name));
  }
  features.checks?.declarations(definition, role);
  each(definition.declarations, (member) => {
    member.flags = withKind(member.flags, member.value);
  });
  return definition;
}
