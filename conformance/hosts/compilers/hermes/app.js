const { PlainError, TracedError } = require('../vendor.js');

class DirectError extends Error {}
class GrandchildError extends DirectError {}
class PlainChildError extends PlainError {}
class TracedChildError extends TracedError {}

function raise(Type) {
  return new Type('failed');
}

const types = { DirectError, GrandchildError, PlainChildError, TracedChildError };
const seen = {};
Object.keys(types).forEach((name) => {
  const error = raise(types[name]);
  const [header, frame] = String(error.stack).split('\n');
  seen[name] = {
    isInstance: error instanceof types[name],
    name: error.name,
    header,
    top: String(frame).trim().split(' ')[1],
  };
});
print(JSON.stringify(seen));
