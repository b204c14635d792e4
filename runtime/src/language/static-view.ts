import { type Bag, create, defineAccessor, each, type Fn, hasDescriptors, hide, type Key } from '../engine';
import { label, reject } from '../reject';
import { CONST, FIELD, METHOD, PUBLIC, READONLY } from './flags';
import type { Member, Shape } from './model';
import { eachShape, findStatic } from './shape';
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

/** The `this` of the class's static methods, and the `__self` of its instances. */
export function staticViewOf(shape: Shape): Bag {
  if (!shape.staticView) {
    const view = create(shape.type as object);
    const layer = shape.layers[shape.layers.length - 1];
    shape.staticView = view;
    hide(view, '$', fieldAccessor(shape, false));
    if (hasDescriptors) defineAccessor(view, '__super', () => currentSuper(layer, view));
    exposeStatics(shape, view, false);
  }
  return shape.staticView;
}
