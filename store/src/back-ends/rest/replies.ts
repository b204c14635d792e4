// What a reply says.
import { failure } from '../../refuse';

export interface Reply {
  /** The request, as a message names it. */
  title: string;
  /** Where the reply came from, after any redirects. */
  url: string;
  response: Response;
  text: string;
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

function expectSuccess(reply: Reply): void {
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
