// Reads each rule once, into a form that is quick to apply. Rules may be changed between calls, which is noticed.
import { lineageOf, ownStatic } from '../../codec/class-records';
import { kindOf, type Memory, newMemory } from '../../codec/inspect';
import type { Path } from '../../codec/path';
import {
  type Bag,
  type Constructor,
  each,
  hasProxy,
  isArray,
  isFunction,
  isObject,
  type Key,
  keysOf,
  tagOf,
} from '../../engine';
import { lookUp, newTable, store, type Table } from '../../engine/table';
import { isKeyed, isStandardSchema, isType } from './kinds';
import { badRule } from './refusals';
import { TYPE_NAMES, typeBit } from './type-names';

export type Kind = 'types' | 'pattern' | 'schema' | 'instance' | 'function' | 'items' | 'keys' | 'class';

/** A rule for a key, an argument or all items. */
export interface Part {
  key: Key;
  /** `?` for optional, `-` for forbidden, or empty. */
  mark: string;
  rule: unknown;
  /** Whether every object inherits this key, as with `constructor`. */
  isCommon: boolean;
  /** Prepared when first needed, since rules may contain themselves. */
  prepared: Prepared | undefined;
}

/** All kinds have all fields, so that the engine sees one kind of object. */
export interface Prepared {
  kind: Kind;
  rule: unknown;
  /** For type names: their bits. */
  types: number;
  /** The rules by key, or the one for all items. */
  parts: Part[];
  byKey: Table<Part> | undefined;
  /** For a class: its rules that are not by key, and the class with its ancestors. */
  wholes: Part[];
  lineage: Constructor[];
  /** What the parts were read from: each object of rules, followed by its keys and values. */
  sources: unknown[];
  /** The run in which the sources were last compared. */
  comparedIn: number;
}

export interface Preparation {
  id: number;
  rules: Memory<Prepared>;
  classes: Memory<Prepared>;
}

let lasting: Preparation | undefined;
let runs = 0;

/** Without WeakMap nothing is kept between runs, as it could never be released. */
export function newPreparation(): Preparation {
  if (!hasProxy) return { id: ++runs, rules: newMemory(), classes: newMemory() };
  lasting ||= { id: 0, rules: new WeakMap(), classes: new WeakMap() };
  lasting.id = ++runs;
  return lasting;
}

export function newPart(key: Key, mark: string, rule: unknown): Part {
  return { key, mark, rule, isCommon: key in Object.prototype, prepared: undefined };
}

function newPrepared(kind: Kind, rule: unknown): Prepared {
  return { kind, rule, types: 0, parts: [], byKey: undefined, wholes: [], lineage: [], sources: [], comparedIn: 0 };
}

/** Reads objects of rules by key. A later one's rule replaces an earlier one's for the same key. */
export function partsByKey(objects: Bag[]): Table<Part> {
  const table = newTable<Part>();
  each(objects, (rules) =>
    each(keysOf(rules), (written) => {
      const first = typeof written === 'string' ? written.charAt(0) : '';
      const mark = first === '?' || first === '-' ? first : '';
      const key = mark ? (written as string).slice(1) : written;
      store(table, key, newPart(key, mark, rules[written]));
    }),
  );
  return table;
}

function readSources(prepared: Prepared, declared: unknown[]): void {
  const keyed: Bag[] = [];
  const sources: unknown[] = [];
  prepared.wholes = [];
  each(declared, (rules) => {
    sources.push(rules);
    if (isKeyed(rules)) {
      keyed.push(rules);
      for (const key in rules) sources.push(key, rules[key]);
    } else if (rules) prepared.wholes.push(newPart('', '', rules));
    // Marks the end of the keys.
    sources.push(null);
  });
  const table = partsByKey(keyed);
  prepared.sources = sources;
  prepared.byKey = keyed.length ? table : undefined;
  prepared.parts = [];
  each(table.names, (key) => prepared.parts.push(table.byName[key]));
}

/** Where the next source starts, or -1 if `rules` is no longer what was read at `start`. */
function afterSource(sources: unknown[], start: number, rules: unknown): number {
  if (sources[start] !== rules) return -1;
  let at = start + 1;
  if (sources[at] !== null || (rules && isKeyed(rules)))
    for (const key in rules as Bag) if (sources[at++] !== key || sources[at++] !== (rules as Bag)[key]) return -1;
  return sources[at] === null ? at + 1 : -1;
}

function refreshClass(prepared: Prepared): void {
  const lineage = prepared.lineage;
  let at = 0;
  for (let index = 0; index < lineage.length && at >= 0; index++)
    at = afterSource(prepared.sources, at, ownStatic(lineage[index], 'rules'));
  if (at >= 0) return;
  const declared: unknown[] = [];
  each(lineage, (type) => declared.push(ownStatic(type, 'rules')));
  readSources(prepared, declared);
}

/** Makes the parts those that the rule has now. */
export function refresh(prepared: Prepared, path: Path, preparation: Preparation): void {
  const rule = prepared.rule;
  if (prepared.kind === 'class') refreshClass(prepared);
  else if (prepared.kind === 'keys') {
    if (afterSource(prepared.sources, 0, rule) < 0) readSources(prepared, [rule]);
  } else if (isArray(rule)) {
    if (rule.length !== 1) badRule(path, 'an array must hold exactly one rule, for all items');
    if (!prepared.parts.length || prepared.parts[0].rule !== rule[0]) prepared.parts = [newPart('', '', rule[0])];
  }
  prepared.comparedIn = preparation.id;
}

/** Few programs have more unions of type names than this, unless they build them. */
const MAX_KEPT_NAMES = 200;
const keptNames: Table<Prepared> = /* @__PURE__ */ newTable();

function prepareNames(names: string, path: Path): Prepared {
  const prepared = newPrepared('types', names);
  each(names.split(/\s*\|\s*/), (name) => {
    prepared.types |= typeBit(name) || badRule(path, `'${name}' is none of the type names (${TYPE_NAMES})`);
  });
  if (keptNames.names.length < MAX_KEPT_NAMES) store(keptNames, names, prepared);
  return prepared;
}

function kindOfRule(rule: Bag): Kind | undefined {
  if (isStandardSchema(rule)) return 'schema';
  if (tagOf(rule) === 'RegExp') return 'pattern';
  if (isFunction(rule)) return isType(rule) ? 'instance' : 'function';
  return isArray(rule) ? 'items' : isKeyed(rule) ? 'keys' : undefined;
}

export function prepare(rule: unknown, path: Path, preparation: Preparation): Prepared {
  if (typeof rule === 'string') return lookUp(keptNames, rule) || prepareNames(rule, path);
  let prepared = isObject(rule) ? preparation.rules.get(rule) : undefined;
  if (!prepared) {
    prepared = newPrepared((isObject(rule) && kindOfRule(rule)) || badRule(path, `it is ${kindOf(rule)}`), rule);
    preparation.rules.set(rule as Bag, prepared);
  }
  return prepared;
}

/** The `'static rules'` of the class and its ancestors. */
export function prepareClass(type: Constructor, preparation: Preparation): Prepared {
  let prepared = preparation.classes.get(type);
  if (!prepared) {
    prepared = newPrepared('class', type);
    prepared.lineage = lineageOf(type);
    preparation.classes.set(type, prepared);
  }
  return prepared;
}
