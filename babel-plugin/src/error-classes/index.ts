// Repairs `class X extends Error`.
import type { BabelFile, types as t } from '@babel/core';
import type { Options } from '../options';
import type { Types } from '../syntax';
import { afterSuper } from './constructor';
import { fieldCalls, removeBareFields } from './fields';
import { helperCalls } from './helpers';
import { namesOf } from './names';
import { nameClass, pure } from './naming';
import { derivedClasses, Recogniser } from './recognise';

/** A name after `new` or `instanceof` is never that of a class being defined, or of its parent. */
const ERROR_MENTION = /(Error|Exception)\b(?<!\b(new|instanceof) \w+)|@error/;

/** Spares most files the walk. A tree that came without its source has to be walked. */
function mayHaveErrorClass(code: string): boolean {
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

export function repairErrorClasses(t: Types, file: BabelFile, options: Options, babelVersion: string): void {
  if (!mayHaveErrorClass(file.code)) return;
  // Every question is asked before the tree changes.
  const recogniser = new Recogniser();
  const repairs = derivedClasses(t, file.path)
    .filter((path) => recogniser.needsRepair(path))
    .map((path) => ({ path, names: namesOf(path), isCertain: recogniser.isCertain(path) }));
  if (!repairs.length) return;

  const { call, finish } = helperCalls(t, file, options);
  const hasBareFields = !stripsBareFields(file, babelVersion);
  for (const { path, names, isCertain } of repairs) {
    const { node } = path;
    node.superClass = pure(t, call('base', node.superClass as t.Expression));
    const fieldsLeft = removeBareFields(t, node.body, call, hasBareFields && !isCertain);
    afterSuper(t, node.body, () => [
      ...fieldCalls(t, call, fieldsLeft),
      call('created', t.thisExpression(), t.metaProperty(t.identifier('new'), t.identifier('target'))),
    ]);
    // The helper names an error, so only a class that may be something else needs the name of its place.
    nameClass(t, path, isCertain && names.source ? { source: names.source } : names, call);
  }
  finish();
}
