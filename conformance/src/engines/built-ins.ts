import { runInNewContext } from 'node:vm';

/** The properties of the standard objects, by edition. The key is an expression for the object. */
type BuiltIns = Record<string, string>;

const constructorKeys = 'prototype length name';

const es3: BuiltIns = {
  this: `NaN Infinity undefined eval parseInt parseFloat isNaN isFinite decodeURI decodeURIComponent encodeURI
    encodeURIComponent escape unescape Object Function Array String Boolean Number Date RegExp Math Error EvalError
    RangeError ReferenceError SyntaxError TypeError URIError`,
  Object: constructorKeys,
  'Object.prototype': 'constructor toString toLocaleString valueOf hasOwnProperty isPrototypeOf propertyIsEnumerable',
  'Function.prototype': 'constructor length name toString apply call',
  Array: constructorKeys,
  'Array.prototype':
    'constructor length toString toLocaleString concat join pop push reverse shift slice sort splice unshift',
  String: `${constructorKeys} fromCharCode`,
  'String.prototype': `constructor length toString valueOf charAt charCodeAt concat indexOf lastIndexOf localeCompare match
    replace search slice split substr substring toLowerCase toLocaleLowerCase toUpperCase toLocaleUpperCase`,
  Number: `${constructorKeys} MAX_VALUE MIN_VALUE NaN NEGATIVE_INFINITY POSITIVE_INFINITY`,
  Math: `E LN10 LN2 LOG2E LOG10E PI SQRT1_2 SQRT2 abs acos asin atan atan2 ceil cos exp floor log max min pow random round
    sin sqrt tan`,
  Date: `${constructorKeys} parse UTC`,
  'RegExp.prototype': 'constructor exec test toString source global ignoreCase multiline',
  Error: constructorKeys,
};

const es5Additions: BuiltIns = {
  this: 'JSON',
  Object: `getPrototypeOf getOwnPropertyDescriptor getOwnPropertyNames create defineProperty defineProperties seal freeze
    preventExtensions isSealed isFrozen isExtensible keys`,
  'Function.prototype': 'bind caller arguments',
  Array: 'isArray',
  'Array.prototype': 'indexOf lastIndexOf every some forEach map filter reduce reduceRight',
  'String.prototype': 'trim',
  Date: 'now',
  // Not standard, but V8 gives no stack without it, and a stack without captureStackTrace is a case worth testing.
  Error: 'stackTraceLimit',
};

// V8's own `replace`, `match` and `split` read `flags` to learn whether a pattern is global.
const neededByV8: BuiltIns = { 'RegExp.prototype': 'flags' };

/** A script that deletes from its realm the built-ins that came after `edition`. */
export function strippingCode(edition: 'es3' | 'es5'): string {
  const editions = edition === 'es3' ? [es3, neededByV8] : [es3, es5Additions, neededByV8];
  const steps = Object.keys(es3).map((owner) => {
    const kept = editions.flatMap((builtIns) => builtIns[owner]?.split(/\s+/) ?? []);
    const present: string[] = runInNewContext(`Object.getOwnPropertyNames(${owner})`);
    return `strip(${owner}, ${JSON.stringify(present.filter((key) => !kept.includes(key)))});`;
  });
  if (edition === 'es3') steps.push('strip(Date.prototype, ["toISOString", "toJSON"]);');
  const strip = 'function (owner, keys) { for (var key of keys) delete owner[key]; }';
  return `(function (strip) { ${steps.join('\n')} }).call(this, ${strip});`;
}
