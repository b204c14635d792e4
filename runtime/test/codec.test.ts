// Both serializers on Node's own values and on the errors of real packages.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { isDeepStrictEqual } from 'node:util';
import axios from 'axios';
import { deserializeError, serializeError } from 'classwright/errors';
import { parse, stringify } from 'classwright/model';
import fc from 'fast-check';
import pino from 'pino';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { z } from 'zod';

const test = suite('codec');
const asText = (error, options?) => JSON.stringify(serializeError(error, options));
const travel = (error, classes?) => deserializeError(JSON.parse(asText(error)), classes);
const withFields = (fields) => Object.assign(new Error('x'), fields);
const sortedKeys = (text) =>
  JSON.stringify(JSON.parse(text), (_, value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );

test("Buffers and the web's value types come back as they were", () => {
  const headers = new Headers([
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
  ]);
  const binary = [Buffer.from('hi'), new BigInt64Array([-1n]), new Uint8ClampedArray([9])];
  const error = withFields({
    binary,
    headers,
    url: new URL('https://a.test/?b=1'),
    query: new URLSearchParams('a=1&a=2'),
  });
  for (const copy of [travel(error), parse(stringify(error))]) {
    assert.ok(isDeepStrictEqual(copy.binary, binary));
    assert.ok(copy.url instanceof URL && copy.query instanceof URLSearchParams && copy.headers instanceof Headers);
    assert.equal([copy.url.href, `${copy.query}`, [...copy.headers]], ['https://a.test/?b=1', 'a=1&a=2', [...headers]]);
  }
});

test('bytes are stored as base64, 30,000 of them in under 45,000 characters', () => {
  const big = withFields({ body: Buffer.alloc(30000, 200) });
  assert.ok(asText(big).length < 45000 && stringify(big).length < 45000);
  const matches = (bytes) =>
    JSON.parse(stringify(bytes)).value.value === Buffer.from(bytes).toString('base64') &&
    isDeepStrictEqual(parse(stringify(bytes)), bytes);
  fc.assert(fc.property(fc.uint8Array({ maxLength: 300, size: 'max' }), matches), { seed: 1 });
});

test('redact reaches into Headers, URLSearchParams and URLs, and changes none of them', () => {
  const url = new URL('https://ada:secret@a.test/?Token=secret&page=2');
  const error = withFields({ url, query: url.searchParams, headers: new Headers({ Token: 'secret', accept: 'a/b' }) });
  const text = asText(error, { redact: ['token', 'password'] });
  const copy = deserializeError(JSON.parse(text));
  assert.not.match(text, 'secret');
  assert.equal([copy.headers.get('token'), copy.headers.get('accept')], ['[Redacted]', 'a/b']);
  assert.equal([copy.url.searchParams.get('page'), url.password], ['2', 'secret']);
});

test('a DOMException comes back as one, with its code, and so does a listed subclass', () => {
  class Stopped extends DOMException {}
  const error = new DOMException('Stopped', 'AbortError');
  assert.is(serializeError(error).code, 20);
  for (const copy of [travel(error), parse(stringify(error)), travel(new Stopped('Stopped', 'AbortError'), Stopped)]) {
    assert.instance(copy, DOMException);
    assert.equal([copy.name, copy.message, copy.code], ['AbortError', 'Stopped', 20]);
  }
});

test('a ZodError keeps its issues', () => {
  const { error } = z.object({ id: z.string() }).safeParse({ id: 1 });
  assert.equal(travel(error).issues, error.issues);
  assert.equal(travel(new Error('x', { cause: new z.ZodError(error.issues) })).cause.issues, error.issues);
});

test("as pino's serializer, it logs an axios error without the token", async () => {
  const server = createServer((_, response) => response.writeHead(401).end()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const headers = { Authorization: 'Bearer abc123' };
  const cause = await axios
    .get(`http://127.0.0.1:${server.address().port}/`, { headers, proxy: false })
    .catch((e) => e);
  server.close().closeAllConnections();

  const lines = [];
  const err = (error) => serializeError(error, { redact: ['authorization'] });
  pino({ serializers: { err } }, { write: (line) => lines.push(line) }).error(new Error('Sync failed', { cause }));
  const logged = deserializeError(JSON.parse(lines[0]).err);
  assert.not.match(lines[0], 'abc123');
  assert.equal([logged.message, logged.cause.name, logged.cause.status], ['Sync failed', 'AxiosError', 401]);
  assert.not.ok('request' in serializeError(cause) || 'response' in serializeError(cause));
});

test('any graph keeps its shape through both serializers and sorted keys', () => {
  const makers = [() => ({}), () => [], () => new Map(), () => new Set(), () => new Error('node')];
  const edges = fc.array(fc.tuple(fc.nat(5), fc.nat(5), fc.constantFrom('z', 'a', '$m')), { maxLength: 14 });
  const children = (node) =>
    node instanceof Map || node instanceof Set
      ? [...node.values()]
      : Object.keys(node)
          .sort()
          .map((key) => node[key]);
  function shape(root) {
    const nodes = [root];
    for (const node of nodes) for (const child of children(node)) if (!nodes.includes(child)) nodes.push(child);
    return nodes.map((node) => [node.constructor, children(node).map((child) => nodes.indexOf(child))]);
  }
  const property = fc.property(fc.array(fc.nat(4), { minLength: 5, maxLength: 5 }), edges, (kinds, links) => {
    const nodes = [4, ...kinds].map((kind) => makers[kind]());
    for (const [from, to, key] of links) {
      const node = nodes[from];
      if (node instanceof Map) node.set(key, nodes[to]);
      else if (node.add || node.push) (node.add || node.push).call(node, nodes[to]);
      else node[key] = nodes[to];
    }
    const copies = [deserializeError(JSON.parse(sortedKeys(asText(nodes[0])))), parse(sortedKeys(stringify(nodes[0])))];
    return copies.every((copy) => isDeepStrictEqual(shape(copy), shape(nodes[0])));
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});

test('sorted keys may enter a cycle at what fromJSON makes, or a long chain at its far end', () => {
  class Link {
    constructor(public to) {}
    toJSON() {
      return { to: this.to };
    }
    static fromJSON(data) {
      return new Link(data.to);
    }
  }
  const owner = {};
  owner.link = new Link(owner);
  const copy = parse(sortedKeys(stringify({ z: owner, a: owner.link })), [Link]);
  assert.ok(copy.a.to === copy.z && copy.z.link === copy.a);

  const chain = {};
  for (let at = 1999; at >= 1000; at--) chain[`n${at}`] = { before: chain[`n${at + 1}`] };
  const back = parse(sortedKeys(stringify(chain)));
  assert.is(back.n1000.before, back.n1001);
});

test.run();
