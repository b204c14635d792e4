// One request and its reply. Messages show a URL without its credentials or query, and never a header's value.
import { abortable } from '../../abortable';
import { failure, quoted, refuse } from '../../refuse';
import type { Signal } from '../table';

type HeaderValues = Headers | Record<string, string | undefined> | [string, string][];

export interface HttpOptions {
  fetch?: typeof fetch;
  headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>);
  timeout?: number;
}

export interface Request {
  method: string;
  url: string;
  body?: unknown;
  ifMatch?: string | undefined;
  signal: Signal;
}

export interface Reply {
  /** The request, as a message names it. */
  title: string;
  /** Where the reply came from, after any redirects. */
  url: string;
  response: Response;
  text: string;
}

export type Send = (request: Request) => Promise<Reply>;

const DEFAULT_TIMEOUT = 30_000;
const CREDENTIALS = /^((?:[a-z][a-z\d+.-]*:)?\/\/)([^/?#]*)@/i;

export function withoutCredentials(url: string): string {
  return url.replace(CREDENTIALS, '$1');
}

/** `fetch` refuses a URL with credentials, and quotes them as it does so. */
function basicAuthorization(url: string): string | undefined {
  const credentials = CREDENTIALS.exec(url)?.[2];
  if (!credentials) return undefined;
  const bytes = String.fromCharCode(
    ...new TextEncoder().encode(credentials.includes(':') ? credentials : `${credentials}:`),
  );
  return `Basic ${btoa(bytes.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))))}`;
}

/** In a page, a relative URL starts from the page's own. */
export function resolveUrl(url: string, base: string): URL | undefined {
  const page = (globalThis as { location?: { href: string } }).location?.href;
  try {
    return new URL(url, new URL(base, page));
  } catch {
    return undefined;
  }
}

function titleOf(method: string, url: string): string {
  // A password with a slash or a question mark in it is not found as credentials, so all before an @ goes.
  return `${method} ${url.replace(/\/\/.*@/s, '//').replace(/[?#].*/s, '')}`;
}

async function headersOf(
  options: HttpOptions,
  request: Request,
  authorization: string | undefined,
): Promise<Record<string, string>> {
  const headers = new Headers({ accept: 'application/json' });
  if (request.body !== undefined) headers.set('content-type', 'application/json');
  if (authorization) headers.set('authorization', authorization);
  const given = (typeof options.headers === 'function' ? await options.headers() : options.headers) ?? {};
  for (const [name, value] of Symbol.iterator in given ? given : Object.entries(given)) {
    try {
      if (value !== undefined) headers.set(name, value);
    } catch {
      // The engine's own error quotes the value.
      refuse(
        'BAD_OPTION',
        `The header ${quoted(name.split(/[:\s]/)[0])}`,
        'a valid name with one line of Latin-1 text',
      );
    }
  }
  if (request.ifMatch) headers.set('if-match', request.ifMatch);
  return Object.fromEntries(headers);
}

export function failed(reply: Reply, reason: string, cause: unknown = new Error(reason)): Error {
  return failure('REQUEST_FAILED', [reply.title, reason], { status: reply.response.status, cause });
}

/** What the server said, for the `cause` of a refusal. Its body may echo a secret, so loggers do not list it. */
export function causeOf({ response, text }: Reply): Error {
  let body: unknown = text;
  try {
    body = JSON.parse(text);
  } catch {
    // An error page need not be JSON.
  }
  return Object.defineProperty(new Error(`HTTP ${response.status}`), 'body', { value: body });
}

export function expectSuccess(reply: Reply): void {
  if (!reply.response.ok) throw failed(reply, `the server answered ${reply.response.status}`, causeOf(reply));
}

/** The JSON of a successful reply, or nothing if it is empty. */
export function bodyOf(reply: Reply): unknown {
  expectSuccess(reply);
  const text = reply.text.trim();
  // Express and others fill an empty reply with the name of its status.
  if (/^(|OK|Created|Accepted)$/.test(text)) return undefined;
  try {
    return JSON.parse(text);
  } catch (error) {
    throw failed(reply, 'the reply is not JSON', error);
  }
}

export function sender(options: HttpOptions, template: string): Send {
  const timeout = options.timeout ?? DEFAULT_TIMEOUT;
  const originOf = (url: string): string | undefined =>
    resolveUrl('/', withoutCredentials(url).replace(/\{.*/s, ''))?.origin;

  return async (request) => {
    const { method, signal } = request;
    const url = withoutCredentials(request.url);
    const title = titleOf(method, url);
    if (!options.fetch && !resolveUrl('', url))
      refuse('BAD_OPTION', 'The URL of rest()', 'a whole one, with any password escaped');
    // A link to the next page does not repeat the credentials.
    const authorization =
      basicAuthorization(request.url) ??
      (originOf(url) === originOf(template) ? basicAuthorization(template) : undefined);
    const headers = await headersOf(options, request, authorization);
    const body = request.body === undefined ? undefined : JSON.stringify(request.body);
    signal?.throwIfAborted();

    const controller = new AbortController();
    const abort = (): void => controller.abort(signal?.reason);
    const expire = (): void => controller.abort(new DOMException(`No reply in ${timeout} ms`, 'TimeoutError'));
    const timer = timeout > 0 && timeout < 2 ** 31 ? setTimeout(expire, timeout) : undefined;
    signal?.addEventListener('abort', abort);
    let status: number | undefined;
    try {
      // A `fetch` of the user's own may not heed the signal.
      return await abortable(controller.signal, async () => {
        const response = await (options.fetch ?? fetch)(url, { method, headers, body, signal: controller.signal });
        status = response.status;
        return { title, url: response.url || url, response, text: await response.text() };
      });
    } catch (cause) {
      signal?.throwIfAborted();
      const broken = status === undefined ? 'the server could not be reached' : 'the reply was cut off';
      const reason = controller.signal.aborted ? `there was no whole reply within ${timeout} ms` : broken;
      throw failure('REQUEST_FAILED', [title, reason], { status, cause });
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  };
}
