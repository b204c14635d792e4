// Without Proxy, a view cannot pass on a write to a name that nobody declared. What an error's constructor assigned is
// moved to the instance instead, whenever control passes from one of its methods to other code.
import { type Bag, defineAccessor, each, type Fn, hasDescriptors, hasOwn, hasProxy } from '../../engine';
import type { Family } from '../../kernel/records';
import { eachShape, shapeOf } from '../../kernel/shape';

export function publishViews(instance: Bag): void {
  if (hasProxy || !hasDescriptors) return;
  eachShape(shapeOf(instance), (shape) =>
    each(shape.layers, (layer) => {
      if (!hasOwn(instance, layer.key) || (layer.mixin && !layer.mixin.base)) return;
      const view = instance[layer.key] as Bag;
      each(Object.keys(view), (name) => {
        if (name.charAt(0) === '_' || Object.getOwnPropertyDescriptor(view, name)?.get) return;
        instance[name] = view[name];
        const write = (value: unknown): void => {
          instance[name] = value;
        };
        defineAccessor(view, name, () => instance[name], write, true);
      });
    }),
  );
}

export function publishingAround(family: Family, fn: Fn): Fn {
  const publish = (): unknown => family.constructing && publishViews(family.constructing as Bag);
  return function () {
    publish();
    const result = fn.apply(this, arguments as unknown as unknown[]);
    publish();
    return result;
  };
}
