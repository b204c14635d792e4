// The questions that only a function's text can answer. Comments, minifiers and coverage tools all change that text, and
// some engines hide it, so a wrong answer here must never be worse than a missed repair or a slower path.
import { type Constructor, each } from './index';

function textHas(fn: unknown, pattern: RegExp): boolean {
  return pattern.test(textHas.toString.call(fn));
}

/** No where the text is hidden, so the caller must be able to treat a class as a function. */
export function isNativeClass(type: unknown): boolean {
  return textHas(type, /^class/);
}

/** Whether it is the engine's, and makes an error when it is called. The DOM's error types have a `code`, and need `new`. */
export function isBuiltIn(type: Constructor): boolean {
  return textHas(type, /^\s*function \w+\(\)\W+\[native/) && !('code' in type.prototype);
}

/** Whether calling it on an object may not do what `new` does. Yes where the text is hidden: `new` suits any constructor. */
export function needsNew(type: unknown): boolean {
  return textHas(type, /^class|new\.target|\[(native |byte)code/);
}

/** Whether only `new` can run it for a child. Where the text is hidden, a class shows by its read-only `prototype`. */
export function followsNewTarget(type: Constructor): boolean {
  if (!textHas(type, /\[bytecode/)) return needsNew(type);
  return !Object.getOwnPropertyDescriptor(type, 'prototype')?.writable;
}

/** Whether it takes a stack that has constructors on top: `captureStackTrace(this[, Itself])`, or `new Error()`. */
export function pinsStack(type: Constructor): boolean {
  return textHas(type, /StackTrace\W+[\w, ]+\)|new Error\(\)/);
}

function textOf(fn: unknown): string {
  return textOf.toString.call(fn);
}

/** Some small engines keep no function's text. */
function showsText(): boolean {
  return /return/.test(textOf(showsText));
}

/** Whether it is a native class or a built-in constructor. */
export function onlyNewRuns(type: unknown): boolean {
  return /^class\b|\[native code/.test(textOf(type));
}

/** Whether it is a native class that uses `#private` members. */
export function usesPrivateNames(type: unknown): boolean {
  return /^class[\s\S]*\.#/.test(textOf(type));
}

export function isGeneratorFunction(fn: unknown): boolean {
  return /^(async\s*)?(function\s*)?\*/.test(textOf(fn));
}

/** What an uncompiled method does, as far as its text shows. */
export interface MethodHabits {
  readsSuper: boolean;
  /** It reads `__super` in a nested function, which could outlive the call. */
  defersSuper: boolean;
  usesNativeSuper: boolean;
  /** It may use `this` other than to reach a member or return it. */
  letsThisOut: boolean;
  deletes: boolean;
  returns: boolean;
  isAsync: boolean;
}

/** Whether `__super` appears inside a nested function, which could outlive the call. A wrong yes costs only speed. */
function defersSuper(text: string): boolean {
  const tokens = text.slice(text.indexOf('{')).match(/__super|function|=>|[{}();]/g) || [];
  let depth = 0;
  let nestedAt = 0;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token === '__super') {
      if (nestedAt) return true;
    } else if (token.length > 1) nestedAt ||= depth;
    else if (token === '{' || token === '(') depth++;
    else if ((token === ';' ? depth : token === '}' ? --depth : depth--) <= nestedAt) nestedAt = 0;
  }
  return false;
}

/**
 * Whether `this`, or a variable set to it, is used other than to reach a member or be returned. A wrong yes costs only
 * speed, so that is the answer for a text that the engine hides, as in `[bytecode]`.
 */
function letsThisOut(text: string): boolean {
  const aliases: string[] = [];
  const rest = text.replace(/\breturn this\s*[;}]|\b(?:var|let|const) (\w+) ?= ?this\s*[,;]/g, (_, alias) => {
    if (alias) aliases.push(alias);
    return '';
  });
  if (/\bthis\b(?!\.)|__inst\s*=|hasOwn|code]/.test(rest)) return true;
  return aliases.length > 0 && new RegExp(`\\b(${aliases.join('|')})\\b(?!\\.)`).test(rest);
}

export function habitsOf(method: unknown): MethodHabits {
  const text = textOf(method);
  const readsSuper = /__super/.test(text);
  return {
    readsSuper,
    defersSuper: readsSuper && defersSuper(text),
    usesNativeSuper: /[^\w$.]super\s*[.[]/.test(text),
    letsThisOut: letsThisOut(text),
    deletes: /delete\s+[\w$]+(\.[\w$]+|\[.*?\])(?![\w$.[])/.test(text),
    returns: /return/.test(text),
    isAsync: /^async[\s*'"[](?!\s*=>)/.test(text),
  };
}

/** What a group of methods mentions. */
export interface Mentions {
  /** The names read from native `super`. */
  parentNames: string[];
  /** The names of the properties that are assigned, on any object. */
  assignedNames: string[];
  instance: boolean;
  statics: boolean;
  staticField: boolean;
  /** They may use something that only a view has. */
  view: boolean;
}

export function mentionsOf(methods: unknown[]): Mentions {
  let text = '';
  each(methods, (method) => {
    text += `${textOf(method)}\n`;
  });
  const namesAfterDot = (pattern: RegExp): string[] => {
    const names: string[] = [];
    each(text.match(pattern) || [], (found) => names.push(found.split('.')[1]));
    return names;
  };
  return {
    parentNames: namesAfterDot(/\bsuper\.[\w$]+/g),
    assignedNames: namesAfterDot(/\.[\w$]+(?=\s*=[^=])/g),
    instance: /__inst/.test(text),
    statics: /__self/.test(text),
    staticField: /\.\$\(/.test(text),
    view: !showsText() || /\b(__super|__inst|__self|super)\b|\.\$\(/.test(text),
  };
}

/** Whether it may use a `this` of its own. An arrow and a class have none. */
export function mayUseThis(fn: unknown): boolean {
  const text = textOf(fn);
  return !showsText() || (!/^(class\b|(async\s*)?(\(|[\w$]+\s*=>))/.test(text) && /\bthis\b/.test(text));
}

/** The names of the parameters, up to the first that is more than a name. */
export function parameterNames(method: unknown): string[] {
  const list = /^[^(=]*\(((?:\s*[\w$]+\s*[,)=])*)/.exec(textOf(method).replace(/\/\*[\s\S]*?\*\//g, ''));
  return list?.[1].replace(/=[\s\S]*/, '').match(/[\w$]+/g) || [];
}

/** Whether it is a class or a built-in, or has a body that sets up `this` or is empty. */
export function readsLikeConstructor(fn: unknown): boolean {
  const constructs =
    /^class\b|\[native code|\bthis\.[\w$]+\s*=[^=]|\(this,\s*(?!arguments)[\w$]+\)|^[^{]*\(\)\s*\{\s*\}\s*$/;
  return constructs.test(textOf(fn));
}
