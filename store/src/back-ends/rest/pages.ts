// Reads a list, following its `Link` headers (RFC 8288).
import { damaged } from '../../refuse';
import { type Doc, isPlain } from '../../values/documents';
import { isKey } from '../../values/keys';
import type { Signal } from '../table';
import { followed, originOf } from './addresses';
import type { Send } from './http';
import { bodyOf, failed, type Reply } from './replies';

const LINK = /<([^>]*)>((?:"(?:\\.|[^"\\])*"|[^",<])*)/g;
const PARAMETER = /;\s*([^\s=;]+)\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^\s;]*))/g;

/** A server that links on and on past its last record would otherwise be followed for ever. */
const MAX_PAGES_WITHOUT_NEWS = 100;

function nextLink(header: string): string | undefined {
  for (const [, target, parameters] of header.matchAll(LINK)) {
    const relation = [...parameters.matchAll(PARAMETER)].find(([, name]) => name.toLowerCase() === 'rel');
    if (/(^|\s)next(\s|$)/i.test(relation?.[2] ?? relation?.[3] ?? '')) return target;
  }
  return undefined;
}

/** The headers hold the user's secrets, so they go to no other origin than the one that was asked. */
function nextUrl(reply: Reply, first: string): string | undefined {
  const link = nextLink(reply.response.headers.get('link') ?? '');
  if (link === undefined) return undefined;
  // A `fetch` of the user's own may have made a whole URL of a relative one.
  const next = followed(link, reply.url, originOf(first) ? first : reply.url);
  if (next) return next;
  throw failed(reply, 'its next page is not at the same origin');
}

function recordsOf(reply: Reply, key: string): Doc[] {
  const records = reply.response.status === 204 ? [] : bodyOf(reply);
  if (!Array.isArray(records)) throw failed(reply, 'the reply is not an array of records');
  if (records.every((record) => isPlain(record) && isKey(record[key]))) return records;
  throw damaged(undefined, `an item from ${reply.title} is not an object with a string or number as its ${key}`);
}

export async function* pagesOf(send: Send, first: string, key: string, signal: Signal): AsyncGenerator<Doc[]> {
  const visited = new Set<string>();
  let previous = new Set<unknown>();
  let idlePages = 0;
  for (let url: string | undefined = first; url !== undefined; ) {
    const reply: Reply = await send({ method: 'GET', url, signal });
    visited.add(url).add(reply.url);
    const records = recordsOf(reply, key);
    // An insert on the server pushes the end of one page onto the next.
    const news = records.filter((record) => !previous.has(record[key]));
    previous = new Set(records.map((record) => record[key]));
    idlePages = news.length ? 0 : idlePages + 1;
    yield news;
    url = nextUrl(reply, first);
    if (url && (visited.has(url) || idlePages >= MAX_PAGES_WITHOUT_NEWS)) throw failed(reply, 'its pages never end');
  }
}
