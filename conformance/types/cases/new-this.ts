import { Class, type Instance } from 'classwright';
import { typeOf } from './expect.js';

export const Entity = Class('Entity', {
  id: 0,
  __construct(id: number) {
    this.id = id;
  },
  'static of'(id: number) {
    // @ts-expect-error the constructor takes a number
    new this('one');
    typeOf(new this(id).id).is<number>();
    return new this(id);
  },
  async 'static load'(id: number) {
    return id ? new this(id) : undefined;
  },
  nextId() {
    return new this.__self(this.id + 1).id;
  },
});
export const Invoice = Entity.extend({ total: 0 });

typeOf(Invoice.of(1)).is<Instance<typeof Invoice>>();
typeOf(Entity.of(1).nextId()).is<number>();
typeOf(Invoice.load(1)).is<Promise<Instance<typeof Invoice> | undefined>>();
