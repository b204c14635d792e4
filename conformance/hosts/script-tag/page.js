const { Class, Trait } = classwright;

const Full = Class('Full').extend(RangeError, {});

const Box = Class('Box', {
  'private _items': [],

  'virtual add'(item) {
    if (this._items.push(item) > 1) throw Full('No room');
    return this;
  },
});

const Counted = Trait('Counted', {
  'private _count': 0,

  'abstract override add'(item) {
    this._count++;
    return this.__super(item);
  },

  count() {
    return this._count;
  },
});

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

const box = Box.use(Counted)().add('first');
const full = thrownBy(() => box.add('second'));
console.log(
  JSON.stringify({
    count: box.count(),
    showsPrivates: '_items' in box,
    full: full instanceof Full && full.stack.split('\n')[0],
    evaluating: thrownBy(() => new Function(''))?.name,
  }),
);
