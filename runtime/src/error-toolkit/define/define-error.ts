import type { Constructor } from '../../engine';
import { provide } from '../../kernel/features';
import { everything } from '../../language/everything';
import { buildErrorClass } from './error-class';

export function defineError(name: unknown, options?: unknown): Constructor {
  // Uncompiled code may extend the class without importing the language.
  provide(everything);
  return buildErrorClass(name, options);
}
