import { Class, Trait } from 'classwright';

const OutOfStock = Class('OutOfStock').extend(RangeError, {
  'readonly missing': 0,

  __construct(message, missing) {
    this.__super(message);
    this.missing = missing;
  },
});

// The plugins repair plain error classes too: this one gets its name, and keeps it when minified.
class OrderError extends Error {}

const Shelf = Class('Shelf', {
  'private _stock': 0,

  __construct(stock) {
    this._stock = stock;
  },

  'virtual take'(count) {
    if (count > this._stock) throw OutOfStock(`Only ${this._stock} left`, count - this._stock);
    this._stock -= count;
    return this;
  },
});

const Logged = Trait('Logged', {
  'abstract override take'(count) {
    console.log(`Taking ${count}`);
    return this.__super(count);
  },
});

function order(shelf) {
  try {
    shelf.take(2).take(5);
  } catch (cause) {
    throw new OrderError('The order failed', { cause });
  }
}

const shelf = Shelf.use(Logged)(3);
try {
  order(shelf);
} catch (error) {
  console.log(`${error}, caused by ${error.cause} (${error.cause.missing} missing)`);
  console.log(`The cause is a RangeError: ${error.cause instanceof RangeError}`);
  console.log(`The stock from outside: ${shelf._stock}`);
}
