// Imports nothing from the main entry, whose types its declaration file must name all the same.
import {
  defineError,
  deserializeError,
  findCause,
  fullStack,
  getError,
  printf,
  problemDetails,
  serializeError,
  toError,
} from 'classwright/errors';
import { typeOf } from './expect.js';

export const Plain = defineError('Plain');
Plain() satisfies Error;
new Plain('message', { cause: 1 });
typeOf(Plain().toJSON().message).is<string>();
// @ts-expect-error a message is a string
Plain(1);
// @ts-expect-error not a field
Plain('message', { status: 1 });
// @ts-expect-error only a dotted name is a full name
Plain.fullName;

export const HttpError = defineError('http.HttpError', {
  message: (error, given) => `${error.status.toFixed()} ${given.trim()}`,
  append: { url: (url, error) => url.slice(error.status), fileName: 'in %s' },
  lines: { retryAfter: (seconds) => `retry in ${typeOf(seconds).is<unknown>()}` },
  stack: (lines, error) => lines.slice(0, error.status),
  extends: RangeError,
  fields: { status: 500, url: undefined as string | undefined, 'readonly id': '', _tries: 0 },
});

const error = HttpError('Gone', { status: 410, id: 'a', fileName: 'page.html', cause: Plain() });
HttpError({ message: 'Gone', status: undefined });
typeOf(error.status).is<number>();
typeOf(error.id).is<string>();
typeOf(error._tries).is<number>();
typeOf(error.retryAfter).is<unknown>();
typeOf(HttpError.fullName).is<string>();
error.template = 'Fehler {{status}}';
// @ts-expect-error read-only
error.id = 'b';
// @ts-expect-error misspelt
error.stauts;
// @ts-expect-error wrong type
HttpError('Gone', { status: '410' });

export const NotFound = defineError('NotFound', {
  extends: HttpError,
  fields: { path: '/' },
  args: ['path', 'status'],
});
typeOf(NotFound('/a', 404, { cause: error }).status).is<number>();
NotFound(undefined, 404);
// @ts-expect-error the first argument is the path
NotFound(404);

export const Moved = defineError('Moved', { extends: NotFound, fields: { to: '' } });
typeOf(Moved('/a', 301, { to: '/b' }).to).is<string>();
// @ts-expect-error the arguments are inherited
Moved('/a', '301');

export const Timeout = defineError('Timeout', {
  fields: { ms: 0 },
  args: (seconds: number) => ({ ms: seconds * 1000, seconds }),
  message: (timeout) => `${timeout.ms} ms`,
});
typeOf(Timeout(1).seconds).is<number | undefined>();
// @ts-expect-error the function takes a number
Timeout('1');
// @ts-expect-error `ms` is a number
defineError('Wrong', { fields: { ms: 0 }, args: (ms: string) => ({ ms }) });

export const Formatted = defineError('Formatted', { args: printf });
typeOf(Formatted('%s failed', 'job', error).errors).is<Error[] | undefined>();

export const Retryable = HttpError.extend({
  retry() {
    return this.status > 500 ? this : undefined;
  },
});
typeOf(Retryable('Busy', { status: 503 }).retry()?.status).is<number | undefined>();

export class Legacy extends Error {
  code = 'LEGACY';
}
typeOf(defineError('Modern', { extends: Legacy })('message').code).is<string>();

// @ts-expect-error not an error constructor
defineError('Wrong', { extends: Date });
// @ts-expect-error misspelt option
defineError('Wrong', { feilds: {} });

export function narrow(thrown: unknown) {
  if (thrown instanceof NotFound) typeOf(thrown.path).is<string>();
  const revived = deserializeError(serializeError(thrown), [NotFound, Legacy]);
  if (revived instanceof HttpError) typeOf(revived.status).is<number>();
  typeOf(getError('http.HttpError')?.('message')).is<Error | undefined>();
  return fullStack(thrown);
}

export const Gone = defineError('Gone', { fields: { id: 0 } });
export const Locked = defineError('Locked', { fields: { id: 0 } });
export const LongGone = defineError('LongGone', { extends: Gone });
for (const either of [Gone(), Locked()]) {
  if (either instanceof Gone) typeOf(either).is<InstanceType<typeof Gone>>();
  if (either.isA(Gone)) typeOf(either).is<InstanceType<typeof Gone>>();
  else typeOf(either).is<InstanceType<typeof Locked>>();
}
export function idOf(error: InstanceType<typeof Gone>): number {
  if (error instanceof LongGone) return -error.id;
  if (error instanceof Locked) return 0;
  return error.id;
}
idOf(LongGone('message', error));
// @ts-expect-error another class, though it has the same fields
idOf(Locked());

declare const thrown: unknown;
typeOf(toError(thrown)).is<Error>();
typeOf(toError(Gone()).id).is<number>();
typeOf(findCause(thrown, RangeError)).is<RangeError | undefined>();
typeOf(findCause(thrown, Gone)?.id).is<number | undefined>();
typeOf(findCause(thrown, (cause): cause is Legacy => cause instanceof Legacy)).is<Legacy | undefined>();
typeOf(findCause(thrown, (cause) => cause.code === 'ENOENT')?.message).is<string | undefined>();
typeOf(problemDetails(thrown).status).is<number>();
typeOf([error].map(serializeError)[0].name).is<string>();
serializeError(thrown, { redact: ['token'], stack: false, depth: 2 });
// @ts-expect-error a list of names
serializeError(thrown, { redact: 'token' });
