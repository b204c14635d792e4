import { AbstractClass, Class, type Instance, Interface, type Signature, Trait } from 'classwright';
import { typeOf } from './expect.js';

export const Reader = Interface('Reader', { read: ['size'] as Signature<(size: number) => string> });
export const Stream = Reader.extend({ close: [], 'abstract public seek': ['offset'] });

export const File = Class('File')
  .implement(Stream)
  .extend({
    'protected text': '',
    'virtual read'(size: number) {
      return this.text.slice(0, size);
    },
    close() {
      return this;
    },
    seek(offset: number) {
      return offset;
    },
  });

typeOf(File().close().seek(1)).is<number>();
File() satisfies Instance<typeof Stream>;
({ read: () => '' }) satisfies Instance<typeof Reader>;
export const Partial = AbstractClass.implement(Stream).extend({ close() {} });

// @ts-expect-error `read` is not implemented
Class.implement(Reader).extend({});
// @ts-expect-error `read` takes a number
Class.implement(Reader).extend({ read: (size: string) => size });
// @ts-expect-error an interface's methods are public
Class.implement(Reader).extend({ 'protected read': (_size: number) => '' });
// @ts-expect-error abstract
Partial();
// @ts-expect-error an interface cannot be instantiated
Reader();
// @ts-expect-error a method is a list of parameter names
Interface({ read: 1 });
// @ts-expect-error not an interface
Class.implement(File);

export const Counted = Trait('Counted', {
  'private _count': 0,
  'virtual count'() {
    return this._count;
  },
  'protected bump'() {
    this._count++;
  },
  clear() {
    this._count = 0;
    return this;
  },
});

export const Loud = Trait.implement(Reader).extend({
  'abstract override read'(size: number) {
    return this.__super(size).toUpperCase();
  },
});

export const Trimmed = Trait({
  'abstract override read'(size: number): string {
    return this.__super(size).trim();
  },
});

export const Logged = Trait({
  'abstract override read'(size: number) {
    // @ts-expect-error the wrapped method is taken to have the same parameters
    this.__super('all');
    return this.__super(size);
  },
});

export const Prefixed = Trait('Prefixed').extend(File, {
  'private _prefix': '',
  __mixin(prefix: string) {
    this._prefix = prefix;
  },
  preview() {
    return this._prefix + this.read(10);
  },
});

export const Greets = Trait({
  'abstract title': [] as Signature<() => string>,
  greet() {
    return `Hello, ${this.title()}`;
  },
});

export const Mixed = File.use(Counted, Prefixed('> ')).use(Loud).use(Trimmed).use(Logged);
typeOf(Mixed().clear().close().preview()).is<string>();
typeOf(new Mixed().read(1)).is<string>();

export const Log = Class('Log')
  .use(Counted, Greets)
  .extend(File, {
    title() {
      return this.text;
    },
    'override count'() {
      this.bump();
      // @ts-expect-error private to the trait
      this._count;
      return this.__super() + 1;
    },
  });
typeOf(Log().clear().count()).is<number>();
typeOf(Log().greet()).is<string>();
typeOf(Class.extend(Mixed, {})().count()).is<number>();

export const stages = [Class('Named'), Class.use(Counted), Trait('Named'), Trait.implement(Reader)] as const;

// @ts-expect-error protected
Log().bump();
// @ts-expect-error `title` is still abstract
File.use(Greets)();
// @ts-expect-error `title` is not implemented
Class.use(Greets).extend({});
// @ts-expect-error `__mixin` takes a string
Prefixed(1);
// @ts-expect-error not a parameter trait
Counted();
// @ts-expect-error not a trait
File.use(Reader);

export function narrow(value: unknown, file: Instance<typeof File>) {
  if (file.isA(Counted)) typeOf(file.clear().count()).is<number>();
  if (Class.isA(Reader, value)) typeOf(value.read(1)).is<string>();
  if (Reader.isCompatible(value)) typeOf(value.read(1)).is<string>();
  if (value instanceof Stream) typeOf(value.close()).is<unknown>();
  if (value instanceof Counted) typeOf(value.count()).is<number>();
}
