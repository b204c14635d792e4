// What `__super` and native `super` lead to.
import { type Bag, type Fn, hasProxy, isFunction } from '../engine';
import { VIEW } from '../engine/keys';
import { reject } from '../reject';
import { errorSuper } from './error-subtype';
import { ACCESSOR, FIELD, FOREIGN, KIND, METHOD, OVERRIDE, STACKED, STATIC } from './flags';
import type { Layer, Member } from './model';
import { onInstance } from './on-instance';
import { findMember, findStatic, inherited, shapeOf } from './shape';

export function abstractMethod(member: Member): Fn {
  return () => reject('ABSTRACT_CALL', member.layer.owner, member.name);
}

function callable(member: Member, half: 'value' | 'setter'): Fn | undefined {
  const fn = member[half] as Fn | undefined;
  // What stands for a method from a base's constructor finds the instance by itself.
  return fn && member.flags & FOREIGN && !member.movedTo ? onInstance(fn) : fn;
}

/** The function that `__super` calls in one half of a member. */
export function superOf(member: Member, half: 'value' | 'setter'): Fn | undefined {
  const flags = member.flags;
  const layer = member.layer;
  let replaced = member.replaced;
  const traitBase = layer.mixin?.base;
  if (traitBase && flags & OVERRIDE && !(flags & STACKED)) {
    // A plain override in a trait skips whatever was stacked on the trait's base.
    const original = findMember(shapeOf(traitBase), member.name)?.value || (traitBase.prototype as Bag)[member.name];
    if (isFunction(original)) return shapeOf(traitBase)?.base || !shapeOf(traitBase) ? onInstance(original) : original;
  }
  if (replaced && flags & STATIC && (!(flags & OVERRIDE) || (flags ^ replaced.flags) & KIND)) replaced = undefined;
  // An accessor may replace a half that its parent does not have.
  if (replaced) return callable(replaced, half) || abstractMethod(member);
  if (flags & STACKED) return abstractMethod(member);
  return member.name === '__construct' && layer.shape.base?.isError ? errorSuper : undefined;
}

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
