import {
  type Bag,
  type Constructor,
  defineAccessor,
  describe,
  each,
  type Fn,
  hasDescriptors,
  hasOwn,
  hide,
  isFunction,
  type Key,
  setPrototype,
} from '../engine';
import { CALLED_ON } from '../engine/keys';
import { allKeysOf } from '../engine/properties';
import { label, reject } from '../reject';
import { instantiate } from './called-on';
import { CONST, FIELD, METHOD, PUBLIC, READONLY } from './flags';
import type { Member, Shape } from './model';
import { eachShape, findStatic, shapeOf } from './shape';
import { currentSuper } from './super-frames';

/** A static field. Without accessors, each class that shows it holds a copy, which a write must refresh. */
type StaticField = Member & { copies?: Bag[] };

function write(field: StaticField, value: unknown): void {
  const flags = field.flags;
  if (flags & CONST || (flags & READONLY && field.layer.shape.isComplete)) {
    reject('READ_ONLY', field.layer.owner, field.name, flags & CONST ? 'constant' : 'readonly');
  }
  field.value = value;
  each(field.copies || [], (holder) => {
    holder[field.name] = value;
  });
}

/** Makes the `$` function. `outside` is the one on the class, which reaches public fields only. */
export function fieldAccessor(shape: Shape, outside: boolean): Fn {
  return function (name, value) {
    let field = findStatic(shape, name as Key);
    if (field && (!(field.flags & FIELD) || (outside && !(field.flags & PUBLIC)))) field = undefined;
    if (!field) return value === undefined ? undefined : reject('UNKNOWN_STATIC', label(shape.name), name);
    if (arguments.length < 2) return field.value;
    write(field, value);
    return shape.type;
  };
}

function expose(holder: Bag, member: StaticField): void {
  const name = member.name;
  if (member.flags & METHOD) hide(holder, name, member.value);
  else if (!(member.flags & FIELD)) defineAccessor(holder, name, member.value as Fn, member.setter);
  else if (
    !defineAccessor(
      holder,
      name,
      () => member.value,
      (value) => write(member, value),
      true,
    )
  ) {
    holder[name] = member.value;
    member.copies = (member.copies || []).concat([holder]);
  }
}

/** Puts on `holder` the statics, own and inherited, that are public or else that are not. */
export function exposeStatics(shape: Shape, holder: Bag, isPublic: boolean): void {
  eachShape(shape, (at) =>
    each(at.statics.names, (name) => {
      const member = at.statics.byName[name];
      // The plugins rely on these three being the language's own wherever a class does not declare them.
      const isInherited = at === shape || !(name === 'extend' || name === 'implement' || name === 'use');
      const fits = member.flags & PUBLIC ? isPublic : !isPublic && !(member.flags & FIELD);
      if (fits && isInherited && findStatic(shape, name) === member) expose(holder, member);
    }),
  );
}

/** The class of a static view. Any other value is given back. */
export function classBehind(value: unknown): unknown {
  return isFunction(value) && hasOwn(value, CALLED_ON) ? shapeOf(value)?.type : value;
}

/** A function that inherits from the class, and makes instances. */
function callableHeir(shape: Shape): Bag {
  const type = shape.type as Constructor;
  const view = function () {
    return instantiate(shape.family, view[CALLED_ON] as Fn, arguments, view);
  } as unknown as Bag;
  view.prototype = shape.prototype;
  hide(view, CALLED_ON, type);
  each(['name', 'length'], (key) => hasDescriptors && describe(view, key)?.configurable && delete view[key]);
  if (!setPrototype(view, type)) {
    // With no way to change a function's prototype, it gets copies.
    each(
      allKeysOf(type),
      (key) => hasOwn(view, key) || findStatic(shape, key) || hide(view, key, (type as unknown as Bag)[key]),
    );
    exposeStatics(shape, view, true);
  }
  return view;
}

/** The `this` of the class's static methods, and the `__self` of its instances. */
export function staticViewOf(shape: Shape): Bag {
  if (!shape.staticView) {
    const view = callableHeir(shape);
    const layer = shape.layers[shape.layers.length - 1];
    shape.staticView = view;
    hide(view, '$', fieldAccessor(shape, false));
    if (hasDescriptors) {
      defineAccessor(view, '__super', function () {
        return currentSuper(layer, this);
      });
    }
    exposeStatics(shape, view, false);
  }
  return shape.staticView;
}
