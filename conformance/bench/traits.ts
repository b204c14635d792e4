// A call through three stacked traits, beside native subclass-factory mixins.
import { COMPILED, compiledForms } from './compile';
import { atMost, compare, detailsOf, type Section } from './harness';
import { prelude } from './hierarchy';

const INSTANCES = 1000;
const LAYERS = [1, 2, 3];

/** `mix(Base)` must give the class with all three layers. The traits are shared by every host, as in real use. */
function workload(definitions: string, base: string): string {
  const timed = (label: string, hosts: number): string => `
var hosts${hosts} = [${Array.from({ length: hosts }, () => `mix${hosts}(${base})`).join(',\n')}];
exports.timed['${label}'] = function () {
  var all = [];
  for (var i = 0; i < ${INSTANCES}; i++) all[i] = new hosts${hosts}[i % ${hosts}]();
  return function () { var sum = 0; for (var i = 0; i < ${INSTANCES}; i++) sum += all[i].run(i); return sum; };
};`;
  const copies = [1, 50].map((hosts) => definitions.replaceAll('@', String(hosts)));
  return `${copies.join('\n')}\nexports.timed = {};${timed('one host', 1)}${timed('50 hosts', 50)}`;
}

const nativeBase = 'class { #count = 1; run(x) { return x + this.#count; } }';

const native = workload(
  `${LAYERS.map((n) => `const T@x${n} = (Base) => class extends Base { #step = ${n}; run(x) { return super.run(x) + this.#step; } };`).join('\n')}
const mix@ = (Base) => T@x3(T@x2(T@x1(Base)));`,
  nativeBase,
);

const language = workload(
  `${LAYERS.map((n) => `const T@x${n} = Trait({ _step: ${n}, 'abstract override run'(x) { return this.__super(x) + this._step; } });`).join('\n')}
const mix@ = (Base) => Class.use(T@x1).use(T@x2).use(T@x3).extend(Base, {});`,
  "Class({ _count: 1, 'virtual run'(x) { return x + this._count; } })",
);

// ts-mixer has no super between mixins and cannot copy #private fields, so each layer names the one beneath.
const tsMixer = workload(
  `${LAYERS.map((n) => `class T@x${n} { step${n} = ${n}; run${n}(x) { return this.run${n - 1}(x) + this.step${n}; } }`).join('\n')}
const mix@ = (Base) => class extends require('ts-mixer').Mixin(Base, T@x1, T@x2, T@x3) { run(x) { return this.run3(x); } };`,
  'class { count = 1; run0(x) { return x + this.count; } }',
);

export function traits(): Section {
  const source = prelude('classwright') + language;
  const results = compare({
    native: prelude('native') + native,
    ...compiledForms(source),
    raw: source,
    'ts-mixer': prelude('native') + tsMixer,
  });
  const ratios = COMPILED.flatMap((name) =>
    Object.keys(results.native).map((key) => results[name][key] / results.native[key]),
  );
  return {
    title: 'Three stacked traits',
    rows: [atMost('Compiled: call through three stacked traits', ratios, 1.5, 'native mixins')],
    details: detailsOf('ns', results, INSTANCES),
  };
}
