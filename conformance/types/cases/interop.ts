import classwright, { Class, type Instance, version } from 'classwright';
import { Emitter } from './emitter.js';
import { typeOf } from './expect.js';

export const HttpError = Class('HttpError').extend(Error, {
  status: 500,
  'private _retries': 0,
  __construct(message: string, status: number) {
    this.__super(message, { cause: status });
    this.status = status;
    this.message = `${status} ${message}`;
  },
  'virtual retry'() {
    this._retries++;
    return this;
  },
  toString() {
    return this.message;
  },
});

HttpError('Gone', 410) satisfies Error;
typeOf(HttpError('Gone', 410).retry().stack).is<string | undefined>();

export const Bare = Class('Bare').extend(TypeError, {});
Bare();
Bare('message', { cause: 1 });
// @ts-expect-error a message is a string
Bare(1);
typeOf(Class.extend(AggregateError, {})([Bare()], 'several').message).is<string>();

export function narrow(error: unknown) {
  if (error instanceof HttpError) typeOf(error.status).is<number>();
}

export const Scores = Class('Scores').extend(Map<string, number>, {
  get 'override size'() {
    return this.__super() + 1;
  },
  'override get'(key: string) {
    return this.__super(key) ?? 0;
  },
  total() {
    return [...this.values()].reduce((sum, score) => sum + score, 0);
  },
});
typeOf(
  Scores([['a', 1]])
    .set('b', 2)
    .total(),
).is<number>();
typeOf(Scores().get('a')).is<number>();
Scores() satisfies Map<string, number>;
typeOf(Class.extend(Map, {})().get(1)).is<unknown>();
typeOf(Class.extend(Array, {})()[0]).is<unknown>();
typeOf(Class.extend(Set, {})().values().next().value).is<unknown>();
typeOf(Class.extend(Date, {})(2020, 1).getTime()).is<number>();

export class Engine {
  #running = false;
  constructor(readonly power: number) {}
  start() {
    this.#running = !this.#running;
    return this;
  }
}
export const Turbo = Class.extend(Engine, {
  'static __baseArgs'(boost: string) {
    return [boost.length];
  },
  __construct(_boost: string) {},
  boost() {
    return this.start().power * 2;
  },
});
typeOf(Turbo('high').start().boost()).is<number>();
Turbo('high') satisfies Engine;
typeOf(classwright(Engine)(1).power).is<number>();
// @ts-expect-error the base takes a number
classwright(Engine)('1');
typeOf(classwright.Class.extend({ plain: Math.random }, {})().plain()).is<number>();
typeOf(version.major).is<number>();

export class Gone extends HttpError {
  permanent = true;
  constructor() {
    super('Gone', 410);
  }
  again() {
    return super.retry();
  }
}
typeOf(new Gone().retry().permanent).is<boolean>();
typeOf(new Gone()).is<Instance<typeof Gone>>();
typeOf(Class.extend(Gone, {})().retry().permanent).is<boolean>();
// @ts-expect-error private
new Gone()._retries;

function Untyped() {}
Untyped.prototype.run = () => {};
typeOf(Class.extend(Untyped, { 'override run': () => 'ran'.length })().run()).is<number>();

// As with `EventEmitter`, a declaration file cannot name this base's parameter type.
export const Bus = Class('Bus').extend(Emitter, {});
Bus({ limit: 1 });
// @ts-expect-error the limit is a number
Bus({ limit: '1' });
