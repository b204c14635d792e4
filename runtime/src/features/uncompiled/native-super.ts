import { type Bag, hasProxy, isFunction } from '../../engine';
import { VIEW } from '../../engine/keys';
import { ACCESSOR, FIELD, METHOD, STATIC } from '../../kernel/flags';
import type { Layer } from '../../kernel/records';
import { findStatic } from '../../kernel/shape';
import { callable } from '../members/super';
import { inherited } from '../views/native-super';

/**
 * Native `super.m()` looks at the prototype of the object that the method was written in. That is the definition,
 * so a definition that uses `super` is given one, which finds the parent from the view.
 */
export function enableNativeSuper(definition: object, home: Layer): void {
  if (!hasProxy || isFunction(definition) || !Object.isExtensible(definition)) return;
  // An unrelated receiver does not say which use of a trait is running.
  const layerOf = (view: Bag): Layer | false =>
    view !== definition && ((view[VIEW] as Layer | undefined) || (!home.mixin && !(view instanceof Function) && home));
  const parents = new Proxy({} as Bag, {
    get(plain, name, view: Bag) {
      const layer = layerOf(view);
      const member = layer ? inherited(layer, name) : view instanceof Function && findStatic(home.shape.parent, name);
      if (!member) return plain[name];
      if (member.flags & FIELD) return member.flags & STATIC ? member.value : undefined;
      const fn = callable(member, 'value');
      return member.flags & METHOD ? fn : fn?.call(view);
    },
    set(_, name, value, view: Bag) {
      const layer = layerOf(view);
      const member = layer && inherited(layer, name);
      if (member && member.flags & ACCESSOR) callable(member, 'setter')?.call(view, value);
      else if (layer) view[name] = value;
      else return Reflect.set({}, name, value, view);
      return true;
    },
  });
  Object.setPrototypeOf(definition, parents);
}
