// Puts a layer's members on the prototype, and gives its class the function that sets its fields.
import { type Bag, defineAccessor, each, type Fn, hasDescriptors, hasSymbols, hide, type Key } from '../../engine';
import { lookUp } from '../../engine/table';
import { need } from '../../kernel/features';
import { ACCESSOR, BOUND, FIELD, PRIVATE, PUBLIC, READONLY, STATIC } from '../../kernel/flags';
import type { Layer } from '../../kernel/records';
import { eachShape } from '../../kernel/shape';
import { hideOnWrite } from '../../kernel/slot-keys';
import { installFields } from './fields';

/** A parent's code still uses the protected key of a member that became public. */
function forwardWidened(prototype: Bag, from: Key, to: Key): void {
  defineAccessor(
    prototype,
    from,
    function () {
      return (this as Bag)[to];
    },
    function (value) {
      (this as Bag)[to] = value;
    },
  );
}

function callToString(this: unknown): unknown {
  return ((this as Bag).__toString as Fn).call(this);
}

/** `compiledInit` sets the fields, unless one of them needs more than an assignment. */
export function install(layer: Layer, compiledInit?: Fn): void {
  const shape = layer.shape;
  const prototype = shape.prototype;
  const hasPlainFields = compiledInit && !layer.detached && !shape.base?.isError;
  let needsSteps = false;
  let movesAssigned = false;

  each(layer.members, (member) => {
    const flags = member.flags;
    const key = member.key;
    const replaced = member.replaced;
    if (flags & STATIC) return;
    if (replaced && replaced.key !== key) forwardWidened(prototype, replaced.key, key);

    if (flags & FIELD) {
      // A base's accessor would take the assignment.
      if (replaced && replaced.flags & ACCESSOR) hide(prototype, key, undefined);
      if (!hasSymbols && hasDescriptors && !(flags & PUBLIC) && !replaced) hideOnWrite(prototype, key);
    } else if (flags & ACCESSOR) {
      defineAccessor(prototype, key, member.value as Fn, member.setter);
      if (replaced) eachShape(shape, (at) => each(at.layers, (other) => other.accessorReplaced?.(member)));
    } else if (!(flags & PRIVATE && layer.detached)) hide(prototype, key, member.value);

    if (key === '__toString' && !lookUp(layer.own, 'toString')) hide(prototype, 'toString', callToString);
    if (flags & (READONLY | BOUND) || (flags & FIELD && !hasPlainFields)) needsSteps = true;
    if (replaced?.movedTo) movesAssigned = true;
  });

  hide(prototype, layer.key, true);
  if (needsSteps) installFields(layer);
  else if (compiledInit) shape.init = compiledInit;
  if (movesAssigned) need('bases').moveAssigned(layer);
}
