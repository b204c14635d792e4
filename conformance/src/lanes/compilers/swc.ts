import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import type * as Swc from '@swc/core';
import { memoize } from '../../memoize';
import { packageRoot } from '../../paths';
import { type Toolchain, UnusablePackage } from '../toolchain';
import { isOlder, needsVersion, oldestSwcForPlugin } from '../versions';
import { type Compile, hasJsx, isTypeScript } from './compiler';

/** SWC keeps compiled Wasm plugins in `.swc` under the working directory, which is the user's project. */
export const swcCacheRoot: () => string = memoize(() => {
  try {
    const folder = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'classwright', 'swc');
    mkdirSync(folder, { recursive: true });
    return folder;
  } catch {
    const folder = mkdtempSync(join(tmpdir(), 'classwright-'));
    process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
    return folder;
  }
});

/** The build of our plugin that this version of SWC can load. */
export function swcPluginPath(version: string): string {
  if (isOlder(version, oldestSwcForPlugin)) {
    throw new UnusablePackage(
      needsVersion('@swc/core', version, `for the plugin ${oldestSwcForPlugin} or later`, 'latest'),
    );
  }
  return join(packageRoot, version.startsWith('1.15.') ? 'swc-1.15' : 'swc', 'classwright.wasm');
}

export function swcParser(path: string): Swc.ParserConfig {
  return isTypeScript(path)
    ? { syntax: 'typescript', tsx: hasJsx(path), decorators: true }
    : { syntax: 'ecmascript', jsx: true, decorators: true };
}

export function swcCompiler(toolchain: Toolchain, packageName = '@swc/core'): Compile {
  const core = memoize(() => toolchain.load<typeof Swc>(packageName));
  return async ({ path, text }, { target, plugin, settings }) => {
    const swc = await core();
    const { code } = await swc.transform(text, {
      filename: path,
      swcrc: false,
      configFile: false,
      isModule: 'unknown',
      jsc: {
        target: target === 'modern' ? 'es2022' : target,
        parser: swcParser(path),
        transform: {
          useDefineForClassFields: settings?.useDefineForClassFields,
          ...(settings?.jsx && { react: { runtime: 'automatic', importSource: settings.jsxImportSource ?? 'react' } }),
          ...(settings?.experimentalDecorators ? { legacyDecorator: true } : { decoratorVersion: '2022-03' }),
        },
        experimental: plugin && { plugins: [[swcPluginPath(swc.version), plugin]], cacheRoot: swcCacheRoot() },
      },
    });
    return code;
  };
}
