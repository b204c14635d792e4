// Sends one request, and waits for its whole reply.
import { abortable } from '../../abortable';
import { failure, quoted, refuse } from '../../refuse';
import type { Signal } from '../table';
import { basicAuthorization, originOf, titleOf, withoutCredentials } from './addresses';
import type { Reply } from './replies';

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

export type Send = (request: Request) => Promise<Reply>;

const DEFAULT_TIMEOUT = 30_000;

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

export function sender(options: HttpOptions, template: string): Send {
  const timeout = options.timeout ?? DEFAULT_TIMEOUT;
  const home = originOf(withoutCredentials(template).replace(/\{.*/s, ''));

  return async (request) => {
    const { method, signal } = request;
    const url = withoutCredentials(request.url);
    const title = titleOf(method, url);
    if (!options.fetch && !originOf(url))
      refuse('BAD_OPTION', 'The URL of rest()', 'a whole one, with any password escaped');
    // A link to the next page does not repeat the credentials.
    const authorization =
      basicAuthorization(request.url) ?? (originOf(url) === home ? basicAuthorization(template) : undefined);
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
