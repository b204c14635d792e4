// The URLs of a REST back end, from its RFC 6570 templates.
import { StdUriTemplate } from '@std-uritemplate/std-uritemplate';
import { expect } from '../../options';
import { allowedValues } from '../../query/narrow';
import type { Filter } from '../../query/read-filter';
import { quoted, refuse } from '../../refuse';
import { type Doc, own } from '../../values/documents';
import type { Key } from '../../values/keys';
import type { Layout, Target } from '../table';

const EXPRESSION = /\{([+#./;?&]?)([^{}]*)\}/g;

interface Variable {
  name: string;
  isInQuery: boolean;
}

type Values = (storedName: string) => unknown;

export interface Urls {
  /** The collection's URL, as far as it has no variables and no query. */
  base: string;
  record(target: Target): string;
  /** Where a new record is posted. */
  collection(record: Doc): string;
  list(filter: Filter): string;
  /** The stored names for which `list` needs a value. */
  listPath: string[];
}

function nameOf(specification: string): string {
  return specification.replace(/\*$|:\d+$/, '');
}

function variablesOf(template: string): Variable[] {
  const queryStart = template.indexOf('?');
  return [...template.matchAll(EXPRESSION)].flatMap((match) =>
    match[2].split(',').map((specification) => ({
      name: nameOf(specification),
      isInQuery: queryStart >= 0 && queryStart <= match.index + 1,
    })),
  );
}

function isTemplate(template: unknown): boolean {
  try {
    return typeof template === 'string' && template !== '' && typeof StdUriTemplate.expand(template, {}) === 'string';
  } catch {
    return false;
  }
}

/** Messages never quote a template, which may hold a password. */
export function checkTemplate(what: string, template: unknown): void {
  expect(what, template, [isTemplate, "an RFC 6570 template, such as 'https://api.example/users/{id}'"]);
}

function withoutVariable(template: string, name: string): string {
  const marked = template.replace(EXPRESSION, (_, operator: string, list: string) => {
    const others = list.split(',').filter((specification) => nameOf(specification) !== name);
    return others.length ? `{${operator}${others}}` : operator ? '' : '{}';
  });
  return marked.replace(/([?&])[^?&={}]*=\{\}(&?)/, (_, before, after) => (after ? before : '')).replace(/\/?\{\}/, '');
}

/** `{+id}` and `{#id}` would let a key's slashes through, and `{id:3}` would cut it short. */
function withWholeKey(template: string, name: string): string {
  return template.replace(EXPRESSION, (text, operator: string, list: string) =>
    nameOf(list) === name ? `{${/[+#]/.test(operator) ? '' : operator}${name}}` : text,
  );
}

function isSimple(value: unknown): value is string | number | boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean';
}

/** A URL's parser takes `.` and `..` as steps however they are escaped, and an empty segment names the collection. */
function checkSegment(name: string, value: unknown): void {
  if (!isSimple(value)) refuse('BAD_FILTER', quoted(name), 'the path of the URL needs one value for it');
  if (/^\.{0,2}$/.test(String(value)))
    refuse('BAD_FILTER', quoted(name), `${quoted(value)} cannot be a segment of a path`);
}

export function urlsOf(given: string, list: string | undefined, layout: Layout): Urls {
  const variables = variablesOf(given);
  const key =
    variables.length === 1 ? variables[0] : variables.find(({ name }) => layout.storedName(name) === layout.key);
  if (!key) refuse('BAD_OPTION', 'The template of rest()', `one with the variable {${layout.key}}, for the key`);
  const template = withWholeKey(given, key.name);
  const collection = withoutVariable(template, key.name);

  function expand(chosen: string, values: Values, keyValue?: Key): string {
    const substitutions = variablesOf(chosen).map(({ name, isInQuery }) => {
      const isKey = keyValue !== undefined && name === key?.name;
      const value = isKey ? keyValue : values(layout.storedName(name));
      if (!isInQuery || (isKey && value === '')) checkSegment(name, value);
      return [name, isSimple(value) ? value : undefined];
    });
    return StdUriTemplate.expand(chosen, Object.fromEntries(substitutions));
  }

  function onlyValue(filter: Filter, name: string): unknown {
    const values = allowedValues(filter, name);
    return values?.length === 1 && !/\p{Surrogate}/u.test(String(values[0])) ? values[0] : undefined;
  }

  function namesInPath(chosen: string): string[] {
    return variablesOf(chosen).flatMap(({ name, isInQuery }) => (isInQuery ? [] : layout.storedName(name)));
  }

  /** A record's own fields fill only its path: in the query they are meant for `find`. */
  const inPath = new Set(namesInPath(template));
  const pathValues =
    (record: Doc = {}): Values =>
    (name) =>
      inPath.has(name) ? own(record, name) : undefined;

  return {
    base: collection.replace(/[{?].*/s, ''),
    record: (target) => expand(template, pathValues(target.seen?.record), target.key),
    collection: (record) => expand(collection, pathValues(record)),
    listPath: namesInPath(list ?? collection),
    list(filter) {
      const values: Values = (name) => onlyValue(filter, name);
      // `?name={name}` without a value would ask for the records whose name is empty.
      const unused = variablesOf(list ?? collection).filter(
        ({ name, isInQuery }) => isInQuery && !isSimple(values(layout.storedName(name))),
      );
      return expand(unused.map(({ name }) => name).reduce(withoutVariable, list ?? collection), values);
    },
  };
}
