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
  type Key,
  setPrototype,
} from '../../engine';
import { CALLED_ON } from '../../engine/keys';
import { allKeysOf } from '../../engine/properties';
import { label } from '../../kernel/features';
import { CONST, FIELD, METHOD, PUBLIC, READONLY } from '../../kernel/flags';
import type { Member, Shape } from '../../kernel/records';
import { eachShape, findStatic, lastLayer } from '../../kernel/shape';
import { refuse } from '../../refusals/refuse';
import memberRefusals from '../members/refusals.json';
import { currentSuper } from '../running-super';
import { instantiate } from './called-on';
import refusals from './refusals.json';

/** A static field. Without accessors, each class that shows it holds a copy, which a write must refresh. */
type StaticField = Member & { copies?: Bag[] };

function write(field: StaticField, value: unknown): void {
  const flags = field.flags;
  if (flags & CONST || (flags & READONLY && field.layer.shape.isComplete)) {
    refuse(memberRefusals, 'READ_ONLY', field.layer.owner, field.name, flags & CONST ? 'constant' : 'readonly');
  }
  field.value = value;
  each(field.copies || [], (holder) => {
    holder[field.name] = value;
  });
}

/** What `$(name)` and `$(name, value)` do. From outside, which is on the class, they reach public fields only. */
export function accessField(shape: Shape, args: ArrayLike<unknown>, isOutside: boolean): unknown {
  const field = findStatic(shape, args[0] as Key);
  if (!field || !(field.flags & FIELD) || (isOutside && !(field.flags & PUBLIC)))
    return args[1] === undefined ? undefined : refuse(refusals, 'UNKNOWN_STATIC', label(shape.name), args[0]);
  if (args.length < 2) return field.value;
  write(field, args[1]);
  return shape.type;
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
    const layer = lastLayer(shape);
    shape.staticView = view;
    hide(view, '$', function () {
      return accessField(shape, arguments, false);
    });
    if (hasDescriptors) {
      defineAccessor(view, '__super', function () {
        return currentSuper(layer, this);
      });
    }
    exposeStatics(shape, view, false);
  }
  return shape.staticView;
}
