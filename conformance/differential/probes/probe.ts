// A probe is a small careless or reflective program. It runs on ease.js and on Classwright, and what it gives is compared.
import { compileFunction } from 'node:vm';
import type { Implementation } from '../implementations';

export interface Probe {
  /** The body of a function, which may use what `PRELUDE` declares. */
  body: string;
  /** Words from the row of docs/easejs.md that lets this probe give something else than on ease.js. */
  excuse?: string;
}

const HEADER = `
const classwright = require('classwright');
const { Class, AbstractClass, FinalClass, Interface, Trait } = require('classwright');
const EventEmitter = require('node:events'), stream = require('node:stream'), util = require('node:util');
const attempt = (action) => { try { return action(); } catch { return 'throws'; } };
const listed = (object) => { const names = []; for (const name in object) names.push(name); return names; };
/** Defines a class that is abstract only if it has to be. */
const define = (finish) => { try { return finish(Class); } catch { return finish(AbstractClass); } };
const memberX = (type) => { if (type.isAbstract()) return 'abstract'; const o = type(); return typeof o.x === 'function' ? o.x() : o.x; };
`;

/** Each probe gets its own of those that it names, since ease.js alters what it is given. */
const PRELUDE: Record<string, string> = {
  I: `const I = Interface('I', { i: [] });`,
  C: `const C = Class('C', { f: 1, 'virtual m'() { return 'm'; } });`,
  A: `const A = AbstractClass('A', { 'abstract a': ['x'], c() {} });`,
  T: `const T = Trait('T', { t() { return 't'; } });`,
  P: `function P() { this.p = 1; } P.prototype.pm = function () { return 'pm'; };`,
};

export const REFUSED = 'refused';

function toFunction({ body }: Probe): string {
  const used = Object.keys(PRELUDE).filter((name) => new RegExp(`\\b${name}\\b`).test(body));
  return `function () { ${used.map((name) => PRELUDE[name]).join(' ')} ${body} }`;
}

function show(value: unknown): string {
  const showPart = (_: string, part: unknown): unknown =>
    part === undefined || typeof part === 'function' || typeof part === 'symbol' ? `<${typeof part}>` : part;
  return JSON.stringify(value, showPart);
}

/** Gives what each probe returned, as text, or `REFUSED` if it threw. */
export function runProbes(probes: Probe[], { library, compile }: Implementation): string[] {
  const source = `${HEADER}\nmodule.exports = [\n${probes.map(toFunction).join(',\n')}\n];`;
  const code = compile ? compile(source) : source;
  if (compile && !code.includes('classwright/helpers')) throw new Error('Nothing was lowered');
  const module = { exports: [] as (() => unknown)[] };
  compileFunction(code, ['require', 'module'])(
    (name: string) => require(name === 'classwright' ? library : name),
    module,
  );

  const { warn } = console;
  console.warn = () => {};
  try {
    return module.exports.map((run) => {
      try {
        return show(run());
      } catch {
        return REFUSED;
      }
    });
  } finally {
    console.warn = warn;
  }
}
