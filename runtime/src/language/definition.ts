import { type Bag, describe, each, isFunction, isObject, keysOf } from '../engine';
import { LOWERED, SHAPE, STAGE } from '../engine/keys';
import { newTable } from '../engine/table';
import { label, reject } from '../reject';
import { ACCESSOR, PUBLIC } from './flags';
import { parseKey } from './keywords';
import type { Declaration, Definition, Lowered } from './model';
import { checkKey, checkValue, type Role } from './rules';

export function isClass(value: unknown): boolean {
  return isFunction(value) && (SHAPE in value || STAGE in value);
}

/** Reads and checks a definition, written or compiled. `name` wins over a `__name` member. */
export function readDefinition(source: unknown, role: Role, name?: string): Definition {
  if (isClass(source)) reject('CLASS_AS_DEFINITION', label(name), source);
  const object: Bag = isObject(source) ? source : {};
  const lowered = object[LOWERED] as Lowered | undefined;
  const ownName = lowered ? loweredName(lowered.members) : object.__name;
  const definition: Definition = {
    name: name || (ownName ? String(ownName) : undefined),
    declarations: [],
    source: object,
    lowered,
  };
  const owner = label(definition.name);
  const seen = newTable<Declaration>();

  function declare(member: Declaration): void {
    checkKey(member, role, owner, seen);
    checkValue(member, role, owner);
    definition.declarations.push(member);
  }

  if (lowered) {
    const members = lowered.members;
    for (let at = 0; at < members.length; at += 3) {
      const id = members[at] as string;
      const flags = members[at + 1] as number;
      // `defineError` passes symbols.
      const space = typeof id === 'string' ? id.indexOf(' ') : -1;
      if (flags)
        declare({ name: space < 0 ? id : id.slice(0, space), flags, value: members[at + 2], setter: undefined, id });
    }
  } else {
    each(keysOf(object), (key) => {
      if (key === '__name') return;
      const parsed = typeof key === 'string' ? parseKey(key, owner) : { name: key, flags: PUBLIC };
      const found = describe(object, key);
      const flags = found.get || found.set ? parsed.flags | ACCESSOR : parsed.flags;
      declare({ name: parsed.name, flags, value: found.get || found.value, setter: found.set });
    });
  }
  return definition;
}

/** Compiled output lists `__name` as a member with no flags. */
function loweredName(members: unknown[]): unknown {
  for (let at = 0; at < members.length; at += 3) if (!members[at + 1]) return members[at + 2];
  return undefined;
}
