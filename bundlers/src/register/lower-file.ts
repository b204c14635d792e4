// What the hooks for ES modules and for CommonJS share.
import type { LoadFnOutput } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fileFilter } from '../file-filter';
import { lowerWithInlineMap } from '../lower';
import { readModuleId } from '../module-id';
import { readSettings, type Settings } from '../options';
import { withoutTsxWrappers } from './tsx-wrappers';

/** A flag cannot carry options, and the environment also reaches workers and child processes. */
function settingsFromEnvironment(): Settings {
  const text = process.env.CLASSWRIGHT_OPTIONS?.trim() || '{}';
  let given: unknown;
  try {
    given = JSON.parse(text);
  } catch {
    throw new Error(`CLASSWRIGHT_OPTIONS must be JSON, such as {"replaces":["easejs"]}, not ${text}`);
  }
  return readSettings(given);
}

const settings = settingsFromEnvironment();
const packages = ['classwright', ...(settings.plugin.replaces ?? [])];
const isChosen = fileFilter(settings);
/** The folder of the first chosen file. The working directory may be outside the project. */
let root: string | undefined;
/** A file that `require` loads can pass through both hooks. */
const outputs = new Map<string, string>();
/** What is loaded meanwhile is the compiler itself. */
let isCompiling = false;

const isModule = (nodeFormat: string | null | undefined): boolean => !!nodeFormat?.startsWith('module');

export function lowerFile(path: string, code: string, nodeFormat: string | null | undefined): string {
  const module = readModuleId(path);
  if (isCompiling || module?.kind !== 'script' || !isChosen(path) || outputs.get(path) === code) return code;
  root ??= dirname(path);
  isCompiling = true;
  try {
    const lowered = lowerWithInlineMap(
      { ...module, code: withoutTsxWrappers(code, packages), format: isModule(nodeFormat) ? 'module' : 'script' },
      { root, options: settings.plugin, warn: (message) => process.emitWarning(message, 'ClasswrightWarning') },
    );
    if (lowered) outputs.set(path, lowered);
    return lowered ?? code;
  } finally {
    isCompiling = false;
  }
}

/** CommonJS is left to its own loader, since a module whose source comes from a hook gets a lesser `require`. */
export function lowerLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { source } = loaded;
  const format: string | null | undefined = loaded.format;
  if (!url.startsWith('file:') || source == null) return loaded;
  const path = fileURLToPath(url);
  // TypeScript may never reach that loader: tsx, and some versions of Node, run it straight from the hook.
  const needsCompiling = /\.(c?ts|[jt]sx)$/.test(path);
  if (!isModule(format) && !needsCompiling) return loaded;
  const code = typeof source === 'string' ? source : new TextDecoder().decode(source);
  const lowered = lowerFile(path, code, format);
  return lowered === code ? loaded : { ...loaded, source: lowered };
}
