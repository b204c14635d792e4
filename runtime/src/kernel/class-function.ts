// Makes a constructor into a class.
import { type Constructor, create, hide } from '../engine';
import { SHAPE } from '../engine/keys';
import { need } from './features';
import type { AddChainMethods, Shape } from './records';

function addClassMethods(type: Constructor, shape: Shape): void {
  const isAbstract = shape.unimplemented.length > 0;
  hide(type, '$', function () {
    return need('statics', shape.name).accessField(shape, arguments, true);
  });
  hide(type, 'isAbstract', () => isAbstract);
  hide(type, 'toString', () => shape.name || (isAbstract ? '(AbstractClass)' : '(Class)'));
  hide(type, 'asPrototype', () => {
    const prototype = create(shape.prototype);
    shape.init.call(prototype);
    return prototype;
  });
}

/** Ties the constructor and the prototype together, and gives the class what every class has. */
export function becomeClass(type: Constructor, shape: Shape, addChainMethods: AddChainMethods): void {
  const prototype = shape.prototype;
  shape.type = type;
  type.prototype = prototype;
  hide(type, SHAPE, shape);
  addChainMethods(type);
  addClassMethods(type, shape);
  hide(prototype, SHAPE, shape);
  hide(prototype, 'constructor', type);
}
