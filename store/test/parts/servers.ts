// Servers on the loopback address: json-server, and one that has what json-server lacks.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import jsonServer from 'json-server';

const running = [];

/** Gives the origin. */
export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  running.push(server);
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

export function stopServers() {
  for (const server of running.splice(0)) server.close().closeAllConnections();
}

export function startJsonServer(data = { users: [] }) {
  const router = jsonServer.router(data);
  // Its own last handler answers an error in the same way, but also prints it.
  router.stack.pop();
  return listen(jsonServer.create().set('env', 'test').use(router));
}

/** Answers with `answer(request, response)`, which may give `[status, body, headers]`, and notes each request. */
export async function scripted(answer) {
  const requests = [];
  const origin = await listen(async (incoming, response) => {
    const sent = await text(incoming);
    const request = {
      method: incoming.method,
      url: incoming.url,
      headers: incoming.headers,
      body: sent && JSON.parse(sent),
    };
    requests.push(request);
    const reply = await answer(request, response);
    if (!reply) return;
    const [status, body, headers] = reply;
    response.writeHead(status, headers).end(typeof body === 'object' ? JSON.stringify(body) : body);
  });
  return { origin, requests, template: `${origin}/users/{id}` };
}

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** RFC 7396, but a field of the record itself may be null. */
function merged(target, patch, isRecord) {
  if (!isObject(patch)) return patch;
  const result = { ...(isObject(target) && target) };
  for (const [name, value] of Object.entries(patch)) {
    if (value === null && !isRecord) delete result[name];
    else result[name] = merged(result[name], value);
  }
  return result;
}

/** It has strong ETags and demands them, answers writes with no body, merges patches, and lists two records a page. */
export function startStrictServer() {
  const records = new Map();
  const tagOf = (record) => `"${createHash('sha1').update(JSON.stringify(record)).digest('hex')}"`;
  let made = 0;
  return scripted(({ method, url, headers, body }) => {
    const { pathname, searchParams } = new URL(url, 'http://127.0.0.1');
    const [, , segment, ...more] = pathname.split('/');
    if (more.length) return [400];
    if (segment === undefined && method === 'GET') {
      const from = Number(searchParams.get('from'));
      const link = from + 2 < records.size ? { link: `</users>; rel="first", <?from=${from + 2}>; rel="next"` } : {};
      return [200, [...records.values()].slice(from, from + 2), link];
    }
    if (segment === undefined) {
      const record = { id: `key ${String(++made).padStart(3, '0')}`, ...body };
      if (records.has(String(record.id))) return [409];
      records.set(String(record.id), record);
      return [201, undefined, { location: `/users/${encodeURIComponent(record.id)}`, etag: tagOf(record) }];
    }
    const key = decodeURIComponent(segment);
    const record = records.get(key);
    if (!record) return [404];
    if (method === 'GET') return [200, record, { etag: tagOf(record) }];
    if (!headers['if-match']) return [428];
    if (headers['if-match'] !== tagOf(record)) return [412];
    if (method === 'DELETE') return records.delete(key) && [204];
    records.set(key, method === 'PUT' ? body : merged(record, body, true));
    return [204, undefined, { etag: tagOf(records.get(key)) }];
  });
}
