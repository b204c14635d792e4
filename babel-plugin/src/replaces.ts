// Points a file's imports at Classwright, or at its minimal entries.
import type { types as t } from '@babel/core';
import type { Options } from './options';
import { HELPERS, PACKAGE } from './recognise';
import { stringOf } from './syntax';

/** Where a file names a module. */
export interface ModuleName {
  node: t.Node;
  /** Whether the file binds the module for its own use, which the plugin then sees. A re-export does not. */
  isOwn: boolean;
  /** The exports that are taken, where the text shows them all. */
  names?: (string | undefined)[];
}

const TOOLKIT = `${PACKAGE}/errors`;
const CLASS_ENTRIES: (string | undefined)[] = ['Class', 'AbstractClass', 'FinalClass'];

function targetOf({ node, isOwn, names }: ModuleName, options: Options, isAllCompiled: boolean): string | undefined {
  const source = stringOf(node) as string;
  const isMinimal = options.runtime === 'minimal' && isOwn;
  if (source !== PACKAGE && !options.replaces.includes(source))
    return source === TOOLKIT && isMinimal ? `${HELPERS}/error-toolkit` : undefined;
  if (!isMinimal) return PACKAGE;
  if (!isAllCompiled) return `${HELPERS}/everything`;
  return `${HELPERS}/${names?.every((name) => CLASS_ENTRIES.includes(name)) ? 'minimal' : 'language'}`;
}

export function redirectImports(modules: ModuleName[], options: Options, isAllCompiled: boolean): void {
  for (const module of modules) {
    const { node } = module;
    const target = targetOf(module, options, isAllCompiled);
    if (!target || target === stringOf(node)) continue;
    if (node.type === 'TemplateLiteral') node.quasis[0].value = { raw: target, cooked: target };
    else Object.assign(node, { value: target, extra: undefined });
  }
}
