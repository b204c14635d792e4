const { Class } = require('classwright');

class NotFound extends Error {
  readonly status: number = 404;
}

// Uncompiled, `__super` throws in a callback that outlives its method.
const Base = Class('Base', {
  'virtual word'() {
    return 'lowered';
  },
});
const Child = Class('Child').extend(Base, {
  'override word'() {
    return () => this.__super();
  },
});

const error = new NotFound('No page');
console.log(`${error} ${Child().word()()} ${error.stack.match(/app\.\w+:\d+/)}`);
