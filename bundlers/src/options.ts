import { inspect } from 'node:util';
import { readOptions } from '../../babel-plugin/src/options';
import type { Options } from '../types';

export type Pattern = string | RegExp;
/** As the user gave them, so that what was left out can be told from a default. */
export type PluginOptions = Omit<Options, 'include' | 'exclude'>;

export interface Settings {
  include: Pattern[] | undefined;
  exclude: Pattern[] | undefined;
  plugin: PluginOptions;
}

function readPatterns(name: string, given: unknown): Pattern[] | undefined {
  if (given === undefined) return undefined;
  const patterns = [given].flat();
  if (patterns.every((pattern) => pattern instanceof RegExp || (typeof pattern === 'string' && pattern)))
    return patterns as Pattern[];
  throw new Error(
    `The Classwright option "${name}" must be a glob, a regular expression or an array of them, not ${inspect(given)}`,
  );
}

/** Refuses a wrong option as the configuration loads, even if no file would ever reach a compiler. */
export function readSettings(given: unknown = {}): Settings {
  if (typeof given !== 'object' || given === null || Array.isArray(given))
    throw new Error(`Classwright's options must be an object, not ${inspect(given)}`);
  const { include, exclude, ...rest } = given as Options;
  const plugin = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined));
  try {
    readOptions(plugin);
  } catch (error) {
    throw new Error((error as Error).message.replaceAll('the options are ', '$&include, exclude, '));
  }
  return { include: readPatterns('include', include), exclude: readPatterns('exclude', exclude), plugin };
}
