// The source of one class hierarchy, in native syntax or in the class language.
export type Dialect = 'native' | 'classwright' | 'easejs';

export function prelude(dialect: Dialect): string {
  return `'use strict';\n${dialect === 'native' ? '' : `const { Class, Trait } = require('${dialect}');\n`}`;
}

function nativeLevel(name: string, parent: string | undefined, level: number): string {
  return `class ${name} ${parent ? `extends ${parent}` : ''} {
  open${level} = 0; guarded${level} = 1; #secret${level} = 2;
  constructor(seed) { ${parent ? 'super(seed);' : ''} this.#secret${level} = seed; }
  ${parent ? '' : 'add(x) { return this.open0 + x; } guard(x) { return this.guarded0 + x; }'}
  #hide${level}(x) { return this.#secret${level} + x; }
  chain(x) { return ${parent ? 'super.chain(x)' : 'x'} + this.#secret${level}; }
  ${operations(level, `#secret${level}`, `#hide${level}`)}
}`;
}

function languageLevel(name: string, parent: string | undefined, level: number): string {
  return `const ${name} = Class('${name}').extend(${parent ? `${parent}, ` : ''}{
  open${level}: 0, 'protected guarded${level}': 1, 'private _secret${level}': 2,
  '${parent ? 'override ' : ''}__construct'(seed) { ${parent ? 'this.__super(seed);' : ''} this._secret${level} = seed; },
  ${parent ? '' : `add(x) { return this.open0 + x; }, 'protected guard'(x) { return this.guarded0 + x; },`}
  'private _hide${level}'(x) { return this._secret${level} + x; },
  '${parent ? 'override' : 'virtual'} chain'(x) { return ${parent ? 'this.__super(x)' : 'x'} + this._secret${level}; },
  ${operations(level, `_secret${level}`, `_hide${level}`, ',')}
});`;
}

function operations(level: number, secret: string, hide: string, separator = ''): string {
  return [
    `callPublic${level}(x) { return this.add(x); }`,
    `callProtected${level}(x) { return this.guard(x); }`,
    `callPrivate${level}(x) { return this.${hide}(x); }`,
    `useFields${level}(x) { this.${secret} = x; this.open0 = this.${secret} + this.guarded0; return this.open0; }`,
    `useAlias${level}(x) { var self = this; function read() { return self.${secret} + self.guard(x); } return read(); }`,
  ].join(`${separator}\n  `);
}

/** Each level has a public, a protected and a private field. The last class is called `name`. */
export function hierarchy(dialect: Dialect, name: string, depth: number): string {
  const levelName = (level: number): string => (level === depth - 1 ? name : `${name}_${level}`);
  const write = dialect === 'native' ? nativeLevel : languageLevel;
  return Array.from({ length: depth }, (_, level) =>
    write(levelName(level), level ? levelName(level - 1) : undefined, level),
  ).join('\n');
}

/** `count` classes, in pairs of parent and child. `wrap` puts each pair in its place. */
export function manyClasses(dialect: Dialect, count: number, wrap = (pair: string): string => pair): string {
  return Array.from({ length: count / 2 }, (_, index) => wrap(hierarchy(dialect, `C${index}`, 2))).join('\n');
}
