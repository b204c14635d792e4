// An error as the body of an HTTP response, after RFC 9457.
import { addData } from '../codec/data-keys';
import { isRecord, read } from '../codec/inspect';
import { type Bag, hasOwn, isObject } from '../engine';
import { readable } from './readable';

const TITLES: Record<number, string> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  402: 'Payment Required',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  407: 'Proxy Authentication Required',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  411: 'Length Required',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  414: 'URI Too Long',
  415: 'Unsupported Media Type',
  416: 'Range Not Satisfiable',
  417: 'Expectation Failed',
  421: 'Misdirected Request',
  422: 'Unprocessable Content',
  423: 'Locked',
  424: 'Failed Dependency',
  425: 'Too Early',
  426: 'Upgrade Required',
  428: 'Precondition Required',
  429: 'Too Many Requests',
  431: 'Request Header Fields Too Large',
  451: 'Unavailable For Legal Reasons',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
  505: 'HTTP Version Not Supported',
  506: 'Variant Also Negotiates',
  507: 'Insufficient Storage',
  508: 'Loop Detected',
  510: 'Not Extended',
  511: 'Network Authentication Required',
};

function isFailure(status: unknown): status is number {
  return typeof status === 'number' && status % 1 === 0 && status >= 400 && status < 600;
}

function statusOf(error: Bag): number {
  const status = read(error, 'status');
  const statusCode = read(error, 'statusCode');
  return isFailure(status) ? status : isFailure(statusCode) ? statusCode : 500;
}

function isShown(key: string, value: unknown): boolean {
  // The standard gives these their types.
  if (/^(type|title|instance)$/.test(key)) return typeof value === 'string';
  // The error of an HTTP client has the other server's status, beside the request with its credentials.
  if (/^(config|request|response)$/.test(key)) return !isObject(value);
  return !/^(name|message|status|statusCode|detail|expose)$/.test(key);
}

/** Only a 4xx error is the client's business. Of any other, the body gives the status alone. */
export function problemDetails(error: unknown): Bag {
  const status = isObject(error) ? statusOf(error) : 500;
  const title = TITLES[status] || (status < 500 ? 'Client Error' : 'Server Error');
  if (!isObject(error) || status >= 500 || read(error, 'expose') === false) return { title, status };

  const body: Bag = { type: 'about:blank', title, status };
  const message = read(error, 'message');
  if (message && typeof message === 'string') body.detail = message;
  const fields = readable(error, /^(stack|cause)$/);
  if (isRecord(fields))
    for (const key in fields) if (hasOwn(fields, key) && isShown(key, fields[key])) addData(body, key, fields[key]);
  return body;
}
