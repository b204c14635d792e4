import { hasDescriptors, hasSymbols, type Key } from './index';

/** A key that every loaded copy of the runtime agrees on. The number versions the records kept under these keys. */
export function sharedKey(name: string): Key {
  const id = `classwright.1.${name}`;
  return hasSymbols ? Symbol.for(id) : id;
}

/** A key that nothing else has. */
export function uniqueKey(name: string): Key {
  return hasSymbols ? Symbol(name) : `${name} ${Math.random()}${Math.random()}`;
}

export function privateKey(name: string): Key {
  return hasDescriptors ? uniqueKey(name) : name;
}

/** Protected members of one name share a key, so a trait finds them in any host. */
export function protectedKey(name: string): Key {
  return hasDescriptors ? sharedKey(`protected.${name}`) : name;
}

/** On a class and its prototype: the `Shape`. */
export const SHAPE: Key = /* @__PURE__ */ sharedKey('shape');
/** On a view: its `Layer`. */
export const VIEW: Key = /* @__PURE__ */ sharedKey('view');
/** On the result of `compiled()`: the `Lowered` definition. */
export const LOWERED: Key = /* @__PURE__ */ sharedKey('lowered');
/** On a callable `use` stage: a function that gives its class. */
export const STAGE: Key = /* @__PURE__ */ sharedKey('stage');
/** On a static view: the class that `new this` makes. */
export const CALLED_ON: Key = /* @__PURE__ */ sharedKey('calledOn');
/** On an interface: its `Contract`. */
export const INTERFACE: Key = /* @__PURE__ */ sharedKey('interface');
/** On a function of an interface's prototype: the `Declaration` that it stands for. */
export const DECLARED: Key = /* @__PURE__ */ sharedKey('declared');
/** On a trait: its `Mixin`. */
export const TRAIT: Key = /* @__PURE__ */ sharedKey('trait');
/** On a function whose `length` cannot say it: how many parameters it takes. */
export const ARITY: Key = /* @__PURE__ */ sharedKey('arity');
/** On a wrapper such as `checked` makes: a function that takes its `Member` and gives the method as written. */
export const WRAPS: Key = /* @__PURE__ */ sharedKey('wraps');
/** On the prototype of an error whose message is live: a method that makes it so, and gives the holder of its stack. */
export const LIVE: Key = /* @__PURE__ */ sharedKey('live');
/** On an instance with readonly fields: whether construction has ended. */
export const SEALED: Key = /* @__PURE__ */ sharedKey('sealed');
/** On an override: the method that it replaces. ES3 refuses `fn.super`, and minifiers turn `fn['super']` into that. */
export const SUPER: Key = /* @__PURE__ */ 'super'.toString();
