import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { CheckName } from '../../types';
import type { Engine } from '../engines/engine';
import { realEngines } from '../engines/real';
import { UsageError } from '../usage-error';
import { readConfigFile } from './config-file';
import { shown } from './files';
import { checkNames } from './judge';
import { type Options, validated } from './options';

export interface Settings {
  args: Record<string, unknown[]>;
  lanes: string[];
  checks: CheckName[];
  engines: Engine[];
  /** Left open, it follows the project's configuration. */
  withPlugin: boolean | undefined;
  strict: boolean;
  timeLimitMs: number;
}

const defaultConfig = 'classwright.config.json';
const engineAliases: Record<string, string> = { duk: 'duktape', js102: 'spidermonkey', jsc: 'javascriptcore' };

/** The options in the given file, or else in the project's configuration file, if there is one. */
export function readConfig(given: string | undefined): Options {
  const path = resolve(given ?? defaultConfig);
  if (given === undefined && !existsSync(path)) return {};
  if (!existsSync(path)) throw new UsageError(`--config ${given}: no such file.`);
  return validated(readConfigFile(path), shown(path));
}

function checkNamed(name: string): CheckName {
  const letters = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, '');
  const check = checkNames.find((each) => letters(each) === letters(name));
  if (!check) throw new UsageError(`There is no check "${name}". The checks are ${checkNames.join(', ')}.`);
  return check;
}

function enginesNamed(name: string): Engine[] {
  if (name === 'all') return realEngines.filter((engine) => !engine.missing());
  const engine = realEngines.find((each) => each.name === name || each.name === engineAliases[name]);
  if (!engine)
    throw new UsageError(
      `There is no engine "${name}". Use all, or ${realEngines.map((each) => each.name).join(', ')}.`,
    );
  return [engine];
}

/** Each flag replaces its option in the configuration; arguments do so class by class. */
export function settingsFrom(config: Options, flags: Options): Settings {
  const skipped = (flags.skip ?? config.skip ?? []).map(checkNamed);
  const checks = checkNames.filter((check) => !skipped.includes(check));
  if (checks.length === 0) throw new UsageError('Every check is skipped, so there is nothing to do.');
  return {
    args: { ...config.args, ...flags.args },
    lanes: flags.lanes ?? config.lanes ?? [],
    checks,
    engines: [...new Set((flags.engines ?? config.engines ?? []).flatMap(enginesNamed))],
    withPlugin: flags.withPlugin ?? config.withPlugin,
    strict: flags.strict ?? config.strict ?? false,
    timeLimitMs: (flags.timeout ?? config.timeout ?? 10) * 1000,
  };
}
