// Parents that the plugin never sees. Each is a script that declares one class.
import { afterwards, behaviour } from './behaviours';
import { classBody } from './classes';
import { type Level, oneOf } from './forms';

export type Lowering = 'typescript' | 'babel' | 'babel-loose' | 'swc';

export interface Parent {
  name: string;
  source: string;
  /** The compiler that its publisher used. */
  lowering?: Lowering;
}

export const root = oneOf('root', 10, {
  Error: () => 'Error',
  TypeError: () => 'TypeError',
  AggregateError: () => 'AggregateError',
  'the Error of another realm': () => 'ForeignError',
  DOMException: () => 'DOMException',
  'no error at all': () => 'NotReallyAnError',
});

const inheritance = oneOf('ES5 inheritance', 2, {
  'Object.create': ({ name, parent }) =>
    `${name}.prototype = Object.create(${parent}.prototype, { constructor: { value: ${name}, writable: true, configurable: true } });`,
  'util.inherits': ({ name, parent }) => `Object.setPrototypeOf(${name}.prototype, ${parent}.prototype);`,
  'an instance as the prototype': ({ name, parent }) =>
    `${name}.prototype = new ${parent}(''); ${name}.prototype.constructor = ${name};`,
  'no constructor property': ({ name, parent }) => `${name}.prototype = Object.create(${parent}.prototype);`,
});

const es5Body = oneOf('ES5 constructor', 1, {
  'keeps the message': (level) => `this.message = message; ${behaviour(level)}`,
  'calls its parent': (level) => `${level.parent}.call(this, message); ${behaviour(level)}`,
  'works without new': (level) =>
    `if (!(this instanceof ${level.name})) return new ${level.name}(message, extra); this.message = message; ${behaviour(level)}`,
  'returns a real error of its own class': ({ name }) =>
    `var error = new Error(message); Object.setPrototypeOf(error, ${name}.prototype); return error;`,
  'returns a real error of the class asked for': () =>
    'var error = new Error(message); Object.setPrototypeOf(error, Object.getPrototypeOf(this)); return error;',
  'constructs its parent': ({ name, parent }) =>
    `return Reflect.construct(${parent}, arguments, new.target || ${name});`,
  'returns one shared error': ({ name }) => `return shared['${name}'] || (shared['${name}'] = makeShared(${name}));`,
});

function inClassSyntax(lowering?: Lowering): (level: Level) => Omit<Parent, 'name'> {
  return (level) => ({ source: `class ${level.name} extends ${level.parent} ${classBody(level)}`, lowering });
}

const handWritten = (level: Level): Omit<Parent, 'name'> => ({
  source: `function ${level.name}(message, extra) { ${es5Body(level)} }\n${inheritance(level)}`,
});

const style = oneOf<Omit<Parent, 'name'>>('parent', 3, {
  native: inClassSyntax(),
  'written in ES5': handWritten,
  'written in strict ES5': (level) => ({ source: `'use strict';\n${handWritten(level).source}` }),
  'native, with misleading text': (level) => ({
    source: `class ${level.name} extends ${level.parent} { /* new Error() Error.captureStackTrace(this) [native code] */ }`,
  }),
  'ES5, with misleading text': (level) => ({
    source: handWritten(level).source.replace('{', '{ /* class new.target [native code] */'),
  }),
  'lowered by TypeScript': inClassSyntax('typescript'),
  'lowered by Babel': inClassSyntax('babel'),
  'lowered by loose Babel': inClassSyntax('babel-loose'),
  'lowered by SWC': inClassSyntax('swc'),
});

export function writeParent(level: Level): Parent {
  const { source, lowering } = style(level);
  return { name: level.name, source: `${source}\n${afterwards(level)}`.trim(), lowering };
}
