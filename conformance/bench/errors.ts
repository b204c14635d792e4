// The cost of creating an error, beside a bare native subclass and other libraries.
import { transformSync } from '@swc/core';
import { compiledForms, withBabel } from './compile';
import { atMost, compare, detailsOf, type Section } from './harness';

const ERRORS = 100;

const WITHOUT_PLUGIN = {
  Babel: 'native',
  'Babel ES5': 'native ES5, Babel',
  SWC: 'native',
  'SWC ES5': 'native ES5, SWC',
};

/** `define` gives the source of an expression for a class called `name` that extends `parent`. */
function source(imports: string, root: string, define: (name: string, parent: string) => string): string {
  const cases = [1, 3].map((depth) => {
    // modern-errors takes only letters in a name.
    const name = (level: number): string => (level ? `Chain${'I'.repeat(depth)}Level${'I'.repeat(level)}Error` : root);
    const levels = Array.from(
      { length: depth },
      (_, level) => `const ${name(level + 1)} = ${define(name(level + 1), name(level))};`,
    );
    return `${levels.join('\n')}
exports.timed['depth ${depth}'] = function () {
  var all = [];
  return function () { for (var i = 0; i < ${ERRORS}; i++) all[i] = new ${name(depth)}('failed'); return all; };
};`;
  });
  return `'use strict';\n${imports}\nexports.timed = {};\n${cases.join('\n')}`;
}

const subclass = (name: string, parent: string): string => `class ${name} extends ${parent} {}`;

function prefixed(prefix: string, forms: Record<string, string>): Record<string, string> {
  return Object.fromEntries(Object.entries(forms).map(([name, code]) => [`${prefix}, ${name}`, code]));
}

export function errors(): Section {
  const plain = source('', 'Error', subclass);
  const language = source(
    "const { Class } = require('classwright');",
    'Error',
    (name, parent) => `Class('${name}').extend(${parent}, {})`,
  );
  const groups: Record<string, Record<string, string>> = {
    'class language': prefixed('class language', { raw: language, ...compiledForms(language) }),
    '`defineError`': {
      defineError: source(
        "const { defineError } = require('classwright/errors');",
        'Error',
        (name, parent) => `defineError('${name}', { extends: ${parent} })`,
      ),
    },
  };
  const repaired = compiledForms(plain);
  const results = compare<string>({
    native: plain,
    'native ES5, Babel': withBabel(plain, 'es5', false),
    'native ES5, SWC': transformSync(plain, { swcrc: false, isModule: false, jsc: { target: 'es5' } }).code,
    ...Object.assign({}, ...Object.values(groups)),
    ...prefixed('class syntax', repaired),
    'ts-custom-error': source("const { CustomError } = require('ts-custom-error');", 'CustomError', subclass),
    'make-error': source(
      "const makeError = require('make-error');",
      'makeError.BaseError',
      (name, parent) => `makeError('${name}', ${parent})`,
    ),
    'modern-errors': source(
      "const ModernError = require('modern-errors').default;",
      'ModernError',
      (name, parent) => `${parent}.subclass('${name}')`,
    ),
  });
  const depths = Object.keys(results.native);
  const rows = Object.entries(groups).map(([group, forms]) => {
    const ratios = Object.keys(forms).flatMap((name) =>
      depths.map((depth) => results[name][depth] / results.native[depth]),
    );
    return atMost(`Create an error: ${group}`, ratios, 1.2, 'native');
  });
  const repairRatios = Object.entries(WITHOUT_PLUGIN).flatMap(([form, baseline]) =>
    depths.map((depth) => results[`class syntax, ${form}`][depth] / results[baseline][depth]),
  );
  rows.push(atMost('Create an error: repaired class syntax', repairRatios, 1.3, 'the same without the plugin'));
  const byWorkload = detailsOf('ns', results, ERRORS);
  return {
    title: 'Creating an error',
    rows,
    details: byWorkload[0].map((_, column) => byWorkload.map((row) => row[column])),
  };
}
