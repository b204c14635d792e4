// Both plugins behind one signature, for tests that hold for each.
import { createRequire } from 'node:module';
import { stripVTControlCharacters } from 'node:util';
import { transformSync as babel } from '@babel/core';
import { transformSync as swc } from '@swc/core';
import { transformSync as esbuild } from 'esbuild';
import { transformSync as swcOlder } from 'swc-core-1.15';
import { scratchFolder } from './scratch';

const cacheRoot = scratchFolder({});

function throughSwc(transform, plugin) {
  return (code, options = {}, { filename = 'input.js', pluginFirst = false } = {}) =>
    transform(code, {
      filename,
      swcrc: false,
      isModule: 'unknown',
      sourceMaps: true,
      jsc: {
        target: 'es2022',
        parser: filename.endsWith('.ts') ? { syntax: 'typescript' } : { syntax: 'ecmascript' },
        experimental: { plugins: [[require.resolve(plugin), options]], cacheRoot, runPluginFirst: pluginFirst },
      },
    });
}

export const plugins = {
  Babel(code, options = {}, { filename = 'input.js' } = {}) {
    const presets = filename.endsWith('.ts') ? [require.resolve('@babel/preset-typescript')] : [];
    const settings = { filename, babelrc: false, configFile: false, sourceMaps: true, compact: false, presets };
    const result = babel(code, { ...settings, plugins: [[require.resolve('classwright/babel'), options]] });
    return { code: result.code, map: JSON.stringify(result.map) };
  },
  SWC: throughSwc(swc, 'classwright/swc'),
  'SWC 1.15': throughSwc(swcOlder, 'classwright/swc-1.15'),
};

/** The message that a build fails with. */
export function failureOf(build) {
  try {
    build();
  } catch (error) {
    return stripVTControlCharacters(error.message);
  }
  throw new Error('The build did not fail');
}

/** Runs a module, and gives its exports. */
export function run(code) {
  const module = { exports: {} };
  new Function('module', 'exports', 'require', esbuild(code, { format: 'cjs' }).code)(
    module,
    module.exports,
    createRequire(__filename),
  );
  return module.exports;
}

export { countLowered } from '../src/suite/syntax';
