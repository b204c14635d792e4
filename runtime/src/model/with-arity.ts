import { type Fn, hide, relabel } from '../engine';
import { ARITY } from '../engine/keys';

type Call = (receiver: unknown, args: ArrayLike<unknown>) => unknown;

/** Before ES2015 only a parameter list can set a function's `length`. */
function declaring(arity: number, call: Call): Fn {
  // biome-ignore format: one line for each
  const forms: Fn[] = [
    function () { return call(this, arguments); },
    function (_1) { return call(this, arguments); },
    function (_1, _2) { return call(this, arguments); },
    function (_1, _2, _3) { return call(this, arguments); },
    function (_1, _2, _3, _4) { return call(this, arguments); },
    function (_1, _2, _3, _4, _5) { return call(this, arguments); },
    function (_1, _2, _3, _4, _5, _6) { return call(this, arguments); },
    function (_1, _2, _3, _4, _5, _6, _7) { return call(this, arguments); },
    function (_1, _2, _3, _4, _5, _6, _7, _8) { return call(this, arguments); },
  ];
  return forms[Math.min(arity, forms.length - 1)];
}

/** A function of that `length`, which passes its `this` and its arguments to `call`. */
export function withArity(arity: number, call: Call): Fn {
  const fn = declaring(arity, call);
  if (!relabel(fn, 'length', arity)) hide(fn, ARITY, arity);
  return fn;
}
