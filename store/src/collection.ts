import { matcher } from './query/match';
import { readFilter } from './query/read-filter';
import { livePlace, rootScope } from './query/scope';

type Test<Item> = (item: Item, index: number) => unknown;

const BRAND = Symbol.for('classwright.Collection');

function testOf<Item>(filter: unknown): Test<Item> {
  if (typeof filter === 'function') return filter as Test<Item>;
  return matcher(readFilter(rootScope('BAD_FILTER', livePlace()), filter));
}

/** Whether the class is `Collection`, from the ES module or from the CommonJS one, or extends it. */
export function isCollectionClass(type: unknown): boolean {
  return typeof type === 'function' && BRAND in Object(type.prototype);
}

/** An array whose items can be picked by a store's filters, or by a function. */
export class Collection<Item> extends Array<Item> {
  first(filter: unknown = {}): Item | undefined {
    return this.find(testOf(filter));
  }

  where(filter: unknown): this {
    return this.filter(testOf(filter)) as this;
  }

  /** Takes the matching items out of this array, and gives them. No store is touched. */
  remove(filter: unknown): this {
    // Every item is tested first, so a test that throws leaves the array whole.
    const isRemoved = Array.from(this, testOf(filter));
    const removed = this.filter((_, index) => isRemoved[index]) as this;
    let kept = 0;
    for (let index = 0; index < this.length; index++) if (!isRemoved[index]) this[kept++] = this[index];
    this.length = kept;
    return removed;
  }

  get [BRAND](): true {
    return true;
  }
}
