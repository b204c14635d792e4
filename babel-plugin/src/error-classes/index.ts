// Repairs `class X extends Error`.
import type { BabelFile } from '@babel/core';
import type { Options } from '../options';
import { choicesOf } from './choices';
import { markDefinedErrors } from './defined-errors';
import { type Api, Helpers } from './helpers';
import { planRepair } from './plan';
import { derivedClasses, Recogniser } from './recognise';
import { ClassRepair } from './repair';

/** A name after `new` or `instanceof` is never that of a class being defined, or of its parent. */
const ERROR_MENTION = /(Error|Exception)\b(?<!\b(new|instanceof) \w+)|@error/;

/** Spares most files the walk. A tree that came without its source has to be walked. */
export function mayHaveErrorClass(code: string): boolean {
  return !code || (code.includes('extends') && ERROR_MENTION.test(code));
}

/** Babel 7 strips every field that has no value along with the types, unless `allowDeclareFields` is set. */
function stripsBareFields({ opts }: BabelFile, babelVersion: string): boolean {
  const plugins = (opts.plugins ?? []) as { key?: string; options?: { allowDeclareFields?: boolean } }[];
  return (
    babelVersion.startsWith('7.') &&
    plugins.some(
      ({ key = '', options }) => /^transform-(typescript|flow-strip-types)$/.test(key) && !options?.allowDeclareFields,
    )
  );
}

export function repairErrorClasses(api: Api, file: BabelFile, options: Options): void {
  const t = api.types;
  markDefinedErrors(t, file.path.node);
  if (!mayHaveErrorClass(file.code)) return;
  // Every question is asked before the tree changes.
  const recogniser = new Recogniser(t);
  const classes = derivedClasses(t, file.path).filter((path) => recogniser.needsRepair(path));
  if (!classes.length) return;
  const choices = choicesOf(t, file.path.node);
  const helpers = new Helpers(api, file, options);
  const plans = classes.flatMap((path) => planRepair(t, path, recogniser.lineageOf(path), choices, helpers) ?? []);

  const hasBareFields = !stripsBareFields(file, api.version);
  for (const plan of plans) new ClassRepair({ t, helpers, choices, hasBareFields }, plan).apply();
  helpers.finish();
}
