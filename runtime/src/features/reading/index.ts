import { type Bag, describe, each, keysOf } from '../../engine';
import { features } from '../../kernel/features';
import { ACCESSOR, PUBLIC } from '../../kernel/flags';
import type { Declaration } from '../../kernel/records';
import { parseKey } from './keywords';

/** The members of a definition as it was written. */
export function readWritten(object: Bag, owner: string): Declaration[] {
  const declarations: Declaration[] = [];
  each(keysOf(object), (key) => {
    if (key === '__name') return;
    const parsed =
      typeof key === 'string' ? parseKey(key, owner, features.checks?.unknownKeyword) : { name: key, flags: PUBLIC };
    const found = describe(object, key);
    const flags = found.get || found.set ? parsed.flags | ACCESSOR : parsed.flags;
    declarations.push({ name: parsed.name, flags, value: found.get || found.value, setter: found.set });
  });
  return declarations;
}
