import type * as Esbuild from 'esbuild';
import { memoize } from '../../memoize';
import type { Toolchain } from '../toolchain';
import { type Compile, hasJsx, isTypeScript } from './compiler';

/** For modern output only: esbuild cannot lower classes. */
export function esbuildCompiler(toolchain: Toolchain): Compile {
  const load = memoize(() => toolchain.load<typeof Esbuild>('esbuild'));
  return async ({ path, text }, { settings }) => {
    const { code } = await (await load()).transform(text, {
      sourcefile: path,
      loader: `${isTypeScript(path) ? 'ts' : 'js'}${hasJsx(path) ? 'x' : ''}`,
      target: 'es2022',
      tsconfigRaw: { compilerOptions: settings },
      logLevel: 'silent',
    });
    return code;
  };
}
