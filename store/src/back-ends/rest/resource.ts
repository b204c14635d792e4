// The requests about one record, and what their replies mean.
import { damaged, duplicate, recordFailure } from '../../refuse';
import { type Doc, isPlain } from '../../values/documents';
import { isKey, type Key } from '../../values/keys';
import type { Found, Layout, Signal, Target } from '../table';
import { resolveUrl } from './addresses';
import type { Send } from './http';
import { bodyOf, causeOf, failed, type Reply } from './replies';
import type { Urls } from './urls';

export interface Write {
  method: 'PATCH' | 'PUT';
  body: Doc;
  tag: string | undefined;
}

/** The reply to a write. `record` is missing unless the server sent it back. */
export type Receipt = Partial<Found>;

function isGone({ response }: Reply): boolean {
  return response.status === 404 || response.status === 410;
}

/** `If-Match` never matches a weak one. */
function strongTag({ response }: Reply): string | undefined {
  const tag = response.headers.get('etag');
  return tag && !tag.startsWith('W/') ? tag : undefined;
}

function factsOf(reply: Reply): { status: number; cause: Error } {
  return { status: reply.response.status, cause: causeOf(reply) };
}

function refuseConflict(reply: Reply, key: Key): void {
  if ([409, 412, 428].includes(reply.response.status)) throw recordFailure('CONFLICT', key, factsOf(reply));
}

export class Resource {
  constructor(
    private readonly send: Send,
    private readonly urls: Urls,
    private readonly layout: Layout,
  ) {}

  async get(target: Target, signal: Signal): Promise<Found | undefined> {
    const reply = await this.send({ method: 'GET', url: this.urls.record(target), signal });
    if (isGone(reply)) return undefined;
    const body = bodyOf(reply);
    if (body === undefined) throw failed(reply, 'the reply is empty');
    if (!isPlain(body)) throw damaged(target.key, 'it is not an object');
    const { key } = this.layout;
    return { record: isKey(body[key]) ? body : { ...body, [key]: target.key }, tag: strongTag(reply) };
  }

  async post(record: Doc, signal: Signal): Promise<Found> {
    const name = this.layout.key;
    const given = record[name] as Key | undefined;
    const target = given === undefined ? undefined : { key: given, seen: { record } };
    // A key that no URL can hold is refused before the record exists.
    if (target) this.urls.record(target);
    const reply = await this.send({ method: 'POST', url: this.urls.collection(record), body: record, signal });
    const { status, redirected } = reply.response;
    if (status === 409) throw duplicate([], { key: given, ...factsOf(reply) });
    // json-server, for one, answers a key that is taken with 500.
    if (target && status === 500 && (await this.get(target, signal).catch(() => undefined))) {
      throw duplicate([name], { key: given, ...factsOf(reply) });
    }
    const body = bodyOf(reply);
    if (redirected && Array.isArray(body)) throw failed(reply, 'a redirect turned it into a GET. Use the final URL');
    if (isPlain(body) && isKey(body[name])) return { record: { ...record, ...body }, tag: strongTag(reply) };
    const key = given ?? this.keyInLocation(reply, record);
    return { record: key === undefined ? record : { ...record, [name]: key }, tag: strongTag(reply) };
  }

  async write(target: Target, { method, body, tag }: Write, signal: Signal): Promise<Receipt> {
    const reply = await this.send({ method, url: this.urls.record(target), body, ifMatch: tag, signal });
    if (isGone(reply)) throw recordFailure('NOT_FOUND', target.key, factsOf(reply));
    refuseConflict(reply, target.key);
    const answer = bodyOf(reply);
    const isRecord = isPlain(answer) && String(answer[this.layout.key]) === String(target.key);
    return { record: isRecord ? answer : undefined, tag: strongTag(reply) };
  }

  async delete(target: Target, signal: Signal): Promise<boolean> {
    const reply = await this.send({
      method: 'DELETE',
      url: this.urls.record(target),
      ifMatch: target.seen?.tag,
      signal,
    });
    if (isGone(reply)) return false;
    // The server demands an ETag, and a key or a list gave none.
    if (reply.response.status === 428 && !target.seen?.tag) {
      const seen = await this.get(target, signal);
      if (!seen || seen.tag) return !!seen && this.delete({ key: target.key, seen }, signal);
    }
    refuseConflict(reply, target.key);
    bodyOf(reply);
    return true;
  }

  /** Reads the key from the place that it has in the template. */
  private keyInLocation(reply: Reply, record: Doc): Key | undefined {
    const location = reply.response.headers.get('location');
    const marker = 'classwright-key';
    const [before, after] = this.urls.record({ key: marker, seen: { record } }).split(marker);
    const url = location && resolveUrl(location, reply.url);
    if (!url) return undefined;
    const parameter = /[?&]([^?&=]+)=$/.exec(before)?.[1];
    if (parameter) return url.searchParams.get(parameter) ?? undefined;
    const ending = after.replace(/\?.*/s, '');
    const path = url.pathname.endsWith(ending)
      ? url.pathname.slice(0, url.pathname.length - ending.length)
      : url.pathname;
    const segment = path.replace(/\/$/, '').replace(/.*\//, '');
    try {
      return decodeURIComponent(segment) || undefined;
    } catch {
      return segment;
    }
  }
}
