import { type Bag, type Fn, hasProxy, isFunction } from '../../engine';
import type { Layer } from '../../kernel/records';
import { shapeOf } from '../../kernel/shape';
import { callRemembering, viewForReceiver } from './called-on';
import { staticViewOf } from './static-view';

/** Runs a static method on its class's static view. `resolves` says that it gives a promise. */
export function onStaticView(layer: Layer, fn: Fn, resolves: boolean): Fn {
  const shape = layer.shape;
  // Most methods are called on one class again and again.
  let lastReceiver: unknown;
  let lastView: Bag | undefined;
  return function () {
    if (this !== lastReceiver || !lastView) {
      lastView = hasProxy ? viewForReceiver(shape, staticViewOf(shape), this) : staticViewOf(shape);
      // Any other receiver is not kept alive, and means the class itself.
      lastReceiver = isFunction(this) ? this : shape.type;
    }
    const view = lastView;
    const result = hasProxy
      ? fn.apply(view, arguments as unknown as unknown[])
      : callRemembering(shape, view, this, fn, arguments);
    if (!resolves && result !== view) return result;
    const receiver = shapeOf(this) ? this : shape.type;
    return resolves ? (result as Promise<unknown>).then((value) => (value === view ? receiver : value)) : receiver;
  };
}
