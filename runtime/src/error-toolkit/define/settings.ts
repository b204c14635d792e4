// Checks the options of `defineError`, and merges them with those of the parent.

import { isErrorClass, isRecord } from '../../codec/inspect';
import { SETTINGS } from '../../codec/keys';
import { type Bag, type Constructor, each, type Fn, hasOwn, isArray, isFunction, keysOf } from '../../engine';
import { refuse } from '../../refusals/refuse';
import { REFUSALS } from './refusals';

/** Text with `%s` for the field's value, or a function of the value and the error. */
export type Notes = Record<string, string | Fn>;

export interface Settings {
  /** The default of each field, inherited ones included. */
  defaults: Bag;
  args?: string[] | Fn;
  append: Notes;
  lines: Notes;
  stack?: Fn;
  /** Whether the class descends from AggregateError, whose own call it then takes too. */
  isAggregate: boolean;
}

export interface Options extends Partial<Omit<Settings, 'defaults' | 'isAggregate'>> {
  extends?: Constructor;
  fields?: Bag;
  message?: string | Fn;
}

export interface Field {
  name: string;
  isReadonly: boolean;
  value: unknown;
}

export function isTemplate(value: unknown): boolean {
  return typeof value === 'string' || isFunction(value);
}

function isNotes(value: unknown): boolean {
  let valid = isRecord(value);
  if (valid) each(keysOf(value as Bag), (key) => (valid &&= isTemplate((value as Bag)[key])));
  return valid;
}

function isArgs(value: unknown): boolean {
  let valid = isFunction(value) || isArray(value);
  if (isArray(value)) each(value, (name) => (valid &&= typeof name === 'string'));
  return valid;
}

function optionRules(): Record<string, [(value: unknown) => boolean, string]> {
  const notes = 'an object of strings or functions, by field name';
  return {
    extends: [isErrorClass, 'an error constructor'],
    fields: [isRecord, 'an object of defaults, by field name'],
    args: [isArgs, 'a list of names, or a function'],
    message: [isTemplate, 'a string or a function'],
    append: [isNotes, notes],
    lines: [isNotes, notes],
    stack: [isFunction, 'a function'],
  };
}

export function checkOptions(owner: string, options: unknown): Options {
  if (options === undefined) return {};
  if (!isRecord(options))
    refuse(REFUSALS, 'BAD_ERROR_OPTION', owner, 'options', 'an object, such as { extends: Base }');
  const rules = optionRules();
  each(keysOf(options), (key) => {
    if (!hasOwn(rules, key)) refuse(REFUSALS, 'UNKNOWN_ERROR_OPTION', owner, key, keysOf(rules).join(', '));
    const rule = rules[key as string];
    if (options[key] !== undefined && !rule[0](options[key])) refuse(REFUSALS, 'BAD_ERROR_OPTION', owner, key, rule[1]);
  });
  return options;
}

export function fieldsOf(owner: string, options: Options): Field[] {
  const fields: Field[] = [];
  const given = options.fields || {};
  each(keysOf(given), (key) => {
    const words = typeof key === 'string' && /^(readonly\s+)?(\S+)$/.exec(key);
    if (!words || /^(constructor|__construct|template)$/.test(words[2]))
      refuse(REFUSALS, 'BAD_ERROR_FIELD', owner, key);
    fields.push({ name: words[2], isReadonly: !!words[1], value: given[key] });
  });
  return fields;
}

function merged<Value>(inherited: object | undefined, own: object | undefined): Record<string, Value> {
  const result: Bag = {};
  each([inherited || {}, own || {}] as Bag[], (source) =>
    each(keysOf(source), (key) => {
      if (key !== '__proto__') result[key] = source[key];
    }),
  );
  return result as Record<string, Value>;
}

function isAggregateType(type: Constructor): boolean {
  if (typeof AggregateError !== 'function') return false;
  return (type as unknown) === AggregateError || type.prototype instanceof AggregateError;
}

export function settingsFor(parent: Constructor, options: Options, fields: Field[]): Settings {
  const inherited = (parent.prototype as Bag)[SETTINGS] as Settings | undefined;
  const defaults: Bag = merged(inherited?.defaults, undefined);
  each(fields, (field) => {
    if (field.name !== '__proto__') defaults[field.name] = field.value;
  });
  return {
    defaults,
    args: options.args || inherited?.args,
    append: merged(inherited?.append, options.append),
    lines: merged(inherited?.lines, options.lines),
    stack: options.stack || inherited?.stack,
    isAggregate: isAggregateType(parent),
  };
}
