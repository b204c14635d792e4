import type { PluginOptions } from '../options';

export interface SourceMap {
  version: number;
  sources: string[];
  names: string[];
  mappings: string;
  sourcesContent?: string[];
}

export interface Source {
  code: string;
  path: string;
  extension: string;
  /** What the host would try first. Otherwise the extension decides. */
  format?: 'module' | 'script';
  /** The map of an earlier step, to be continued. `true` reads it from the code's own comment, if there is one. */
  inputMap?: SourceMap | true;
  /** What the map calls the file. The default is its path. */
  mapName?: string;
}

export interface Lowered {
  code: string;
  map: SourceMap;
}

/** A compiler cannot take a file, though nothing is wrong with the file's classes. */
export class Unreadable extends Error {}

/**
 * Runs our plugin and nothing else, so that types, JSX and decorators reach the host's own compiler as they were.
 * Gives nothing if the plugin had nothing to change.
 */
export type Compiler = (source: Source, options: PluginOptions) => Lowered | undefined;

/** The ways to parse a file, likeliest first. Sloppy code, such as `with`, is no module. */
export function formatsOf({ format, extension }: Source): ('module' | 'script')[] {
  return format === 'script' || (!format && extension === 'cjs') ? ['script', 'module'] : ['module', 'script'];
}

/** Gives the first way of reading that works, and what it read. */
export function firstReading<Way, Read>(compiler: string, ways: Way[], read: (way: Way) => Read): [Way, Read] {
  let firstProblem: unknown;
  for (const way of ways) {
    try {
      return [way, read(way)];
    } catch (problem) {
      firstProblem ??= problem;
    }
  }
  throw new Unreadable(`${compiler} cannot parse it: ${messageOf(firstProblem)}`);
}

/** Without the Rust backtrace and causes that SWC appends. It sometimes throws a string. */
export function messageOf(problem: unknown): string {
  return (problem instanceof Error ? problem.message : String(problem))
    .replace(/\n+(Caused by|Stack backtrace):[\s\S]*/, '')
    .trim();
}
