// What compiled code calls by default. The package's own entry, which the same file imports, brings the other features.

import type { Fn } from '../engine';
import { linking } from '../features/linking';
import { receivers } from '../features/receivers';
import { outlined } from '../kernel/compiled/outline';
import { features, type Provided, provide } from '../kernel/features';

const forCompiledCode: Provided = { linking, receivers };

export function compiledV2(outline: string, factory: Fn, values?: unknown[]): object {
  if (!features.linking || !features.receivers) provide(forCompiledCode);
  return outlined(outline, factory, values);
}
