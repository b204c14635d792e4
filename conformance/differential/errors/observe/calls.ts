// The shapes of argument with which every error class is constructed, and the place that constructs it.
import type { Stack } from './observation';
import { FRAMES, withoutFrames } from './render';

export type Constructor = new (...args: unknown[]) => object;

export const MESSAGE = 'went wrong';

function raiseHere(type: Constructor, args: unknown[]): object {
  return new type(...args);
}

function beneath(depth: number, type: Constructor, args: unknown[]): object {
  return depth === 0 ? raiseHere(type, args) : beneath(depth - 1, type, args);
}

/** Constructs beneath more frames than a stack holds, so that stacks are alike whoever calls this. */
export function construct(type: Constructor, args: unknown[]): object {
  return beneath(12, type, args);
}

export function parseStack(stack: string): Stack {
  const found = FRAMES.exec(stack);
  const [frames, index] = found ? [found[0], found.index] : ['', stack.length];
  const nameIn = (line: string) => (/^ {4}at (.*?) \(/.exec(line) ?? /^(.+?)@/.exec(line))?.[1] ?? '<anonymous>';
  const names = frames.split('\n').filter(Boolean).map(nameIn);
  const isCaller = (name: string): boolean => name === raiseHere.name || name === beneath.name;
  const first = names.findIndex(isCaller);
  return {
    header: stack.slice(0, index),
    above: first < 0 ? names : names.slice(0, first),
    callers: names.filter(isCaller),
    tail: withoutFrames(stack.slice(index + frames.length)),
  };
}

export const startsAtCaller = ({ above, callers }: Stack): boolean => !above.length && callers[0] === raiseHere.name;

/** Has every property and can be called, so it satisfies a constructor that wants a structure of its own. */
function makeAnything(): unknown {
  const anything: unknown = new Proxy(() => {}, {
    apply: () => anything,
    set: () => true,
    get(_, key) {
      if (key === Symbol.toPrimitive || key === 'toJSON') return (hint: string) => (hint === 'number' ? 1 : 'anything');
      if (key === Symbol.iterator) return () => [anything].values();
      if (key === 'message' || key === 'name' || key === 'stack') return `any ${key}`;
      return typeof key === 'symbol' || key === 'cause' ? undefined : anything;
    },
  });
  return anything;
}

/** Each makes fresh arguments around `inner`, an error that exists already. */
export const calls: Record<string, (inner: Error) => unknown[]> = {
  nothing: () => [],
  'a message': () => [MESSAGE],
  'a message and a cause': (inner) => [MESSAGE, { cause: inner }],
  'a message and an error': (inner) => [MESSAGE, inner],
  'a message and a function': () => [MESSAGE, raiseHere],
  'an error': (inner) => [inner],
  'a list of errors': (inner) => [[inner], MESSAGE, { cause: inner }],
  'an object': (inner) => [{ message: MESSAGE, code: 'E_CODE', status: 404, cause: inner }],
  'a status': () => [404, MESSAGE, { headers: {} }],
  'a request': () => [MESSAGE, 404, { request: { method: 'GET', url: '/orders', headers: {} } }],
  'four texts': () => [MESSAGE, 'second', 'third', 'fourth'],
  anything: () => Array.from({ length: 5 }, makeAnything),
  'a message and anything': () => [MESSAGE, ...Array.from({ length: 4 }, makeAnything)],
};
