// The plugins fit each bundler's own types.
import 'classwright/register';
import * as classwright from 'classwright/bundlers';
import type { BuildOptions } from 'esbuild';
import type { RolldownOptions } from 'rolldown';
import type { RollupOptions } from 'rollup';
import type { Configuration } from 'webpack';

const options: classwright.Options = { include: ['src/**', /acme/], replaces: ['easejs'], helpers: 'inline' };

export const esbuild: BuildOptions = { plugins: [classwright.esbuild(options)] };
export const rolldown: RolldownOptions = { plugins: [classwright.rolldown(options)] };
export const rollup: RollupOptions = { plugins: [classwright.rollup(options)] };
export const webpack: Configuration = { plugins: [classwright.webpack()] };

// @ts-expect-error: the value is not one of the option's
classwright.vite({ runtime: 'small' });
