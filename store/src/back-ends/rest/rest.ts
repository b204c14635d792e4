import { A_FUNCTION, checkOptions, type Expectation, oneOf } from '../../options';
import { arrange, type Query } from '../../query/arrange';
import { matcher } from '../../query/match';
import { allOf, type Filter } from '../../query/read-filter';
import { type Edit, updateDocument } from '../../query/read-update';
import { recordFailure, refuse } from '../../refuse';
import { Turns } from '../../turns';
import { type Doc, isObject, isRegExp, someLeaf } from '../../values/documents';
import type { Key } from '../../values/keys';
import { checkJson } from '../json';
import type { BackEnd, Change, Found, Layout, Signal, Table } from '../table';
import { uniqueIndexes } from '../unique-index';
import { followed } from './addresses';
import { type HttpOptions, type Send, sender } from './http';
import { pagesOf } from './pages';
import { bodyOf } from './replies';
import { Resource } from './resource';
import { type Rewriting, rewrite } from './rewrite';
import { checkTemplate, urlsOf } from './urls';

interface RestOptions extends HttpOptions {
  list?: string;
  update?: 'patch' | 'put';
  patches?: 'local' | 'operators';
}

type Raw = { send(method: string, path?: string, body?: unknown, options?: { signal?: Signal }): Promise<unknown> };

const OPTIONS: Record<string, Expectation> = {
  list: [(value) => typeof value === 'string', 'a template'],
  fetch: A_FUNCTION,
  headers: [(value) => isObject(value) || typeof value === 'function', 'an object, or a function that gives one'],
  timeout: [(value) => typeof value === 'number' && value >= 0, 'a number of milliseconds'],
  update: oneOf('patch', 'put'),
  patches: oneOf('local', 'operators'),
};

/** By URL, so that the stores of one program never read a record between each other's read and write of it. */
const turns = /* @__PURE__ */ new Turns<string>();

function rawOf(send: Send, base: string): Raw {
  return {
    async send(method, path = '', body, { signal } = {}) {
      const url = followed(path, /^(\?|$)/.test(path) ? base : base.replace(/\/?$/, '/'), base);
      if (!url) refuse('BAD_OPTION', 'The path of send()', 'on the same server');
      return bodyOf(await send({ method, url, body, signal }));
    },
  };
}

function restTable(template: string, options: RestOptions, layout: Layout): Table<Raw> {
  const send = sender(options, template);
  const urls = urlsOf(template, options.list, layout);
  const resource = new Resource(send, urls, layout);
  const keyOf = (record: Doc): Key => record[layout.key] as Key;

  async function* matchingPages(filter: Filter, signal: Signal): AsyncGenerator<Doc[]> {
    const matches = matcher(filter);
    for await (const page of pagesOf(send, urls.list(filter), layout.key, signal)) {
      yield page.map(layout.withDates).filter(matches);
    }
  }

  async function matching(filter: Filter, signal: Signal): Promise<Doc[]> {
    const records = new Map<Key, Doc>();
    for await (const page of matchingPages(filter, signal))
      for (const record of page) records.set(keyOf(record), record);
    return [...records.values()];
  }

  /** A server cannot be told of an index, so its records are looked through. */
  async function checkUnique(written: Doc, edits: Edit[] | undefined, signal: Signal): Promise<void> {
    const record = layout.withDates(written);
    for (const index of uniqueIndexes(layout, edits)) {
      const names = [...index.paths, ...urls.listPath].filter((name) => !isObject(record[name] ?? {}));
      const others = await matching(allOf(names.map((name) => ({ [name]: { $eq: record[name] } }))), signal);
      for (const other of others) if (!edits || `${keyOf(other)}` !== `${keyOf(record)}`) index.add(other, 'another');
      index.check(record, 'this');
    }
  }

  /** A unique value is checked and written in one turn of the whole collection. */
  function inTurn<Result>(subjects: string[], edits: Edit[] | undefined, work: () => Promise<Result>): Promise<Result> {
    return turns.take(uniqueIndexes(layout, edits).length ? [...subjects, template] : subjects, work);
  }

  async function sendOperators(change: Change, signal: Signal): Promise<Found> {
    const body = updateDocument(change.edits);
    checkJson(body);
    if (someLeaf(body, isRegExp)) refuse('BAD_UPDATE', 'records', 'JSON cannot hold a list of patterns. Use $regex');
    const { record, tag } = await resource.write(change, { method: 'PATCH', body, tag: undefined }, signal);
    const found = record ? { record, tag } : await resource.get(change, signal);
    if (!found) throw recordFailure('NOT_FOUND', change.key);
    return found;
  }

  const how: Rewriting = { resource, layout, checkUnique, method: options.update === 'put' ? 'PUT' : 'PATCH' };
  const find = async (query: Query, signal: Signal): Promise<Doc[]> =>
    arrange(await matching(query.filter, signal), query);

  return {
    raw: rawOf(send, urls.base),
    holds: 'json',
    assignsKeys: true,
    prepare: async () => {},
    close: async () => {},
    get: (target, signal) => resource.get(target, signal),
    find,
    count: async (filter, signal) => (await matching(filter, signal)).length,
    remove: (target, signal) => turns.take([urls.record(target)], () => resource.delete(target, signal)),

    async *batches(query, signal) {
      if (query.sort.length) yield await find(query, signal);
      else for await (const page of matchingPages(query.filter, signal)) yield arrange(page, query);
    },

    async insert(records, written, signal) {
      for (const [position, record] of records.entries()) {
        await inTurn([], undefined, async () => {
          await checkUnique(record, undefined, signal);
          written(position, await resource.post(record, signal));
        });
      }
    },

    async update(changes, written, signal) {
      for (const [position, change] of changes.entries()) {
        written(position, await inTurn([urls.record(change)], change.edits, () => rewrite(how, change, true, signal)));
      }
    },

    patch: (change, signal) =>
      inTurn([urls.record(change)], change.edits, () =>
        options.patches === 'operators' ? sendOperators(change, signal) : rewrite(how, change, false, signal),
      ),

    async removeAll(filter, signal) {
      let count = 0;
      // All pages are read first, since each removal shifts the later ones.
      for (const record of await matching(filter, signal)) {
        if (await resource.delete({ key: keyOf(record), seen: { record } }, signal)) count++;
      }
      return count;
    },
  };
}

export function rest(template: string, options: RestOptions = {}): BackEnd<Raw> {
  checkTemplate('The first argument of rest()', template);
  checkOptions('rest()', options, OPTIONS);
  if (options.list !== undefined) checkTemplate('The option list of rest()', options.list);
  return { open: (layout) => restTable(template, options, layout) };
}
