// The files in this folder run inside the realm under test, on every engine, so they are plain ES3.
// The engine supplies `__host` with `report(text)`. On Node it has more: see drivers/process.js.

/** Sends the program's one result to the process outside, as JSON, which ES3 engines lack. */
__host.finish = (function () {
  var finished = false;
  var toTag = Object.prototype.toString;

  // Pure ASCII passes through every shell's `print` unchanged.
  function quote(text) {
    var escaped = text.replace(/[^ -~]|["\\]/g, function (character) {
      return '\\u' + ('000' + character.charCodeAt(0).toString(16)).slice(-4);
    });
    return '"' + escaped + '"';
  }

  function toJson(value) {
    var parts = [];
    if (typeof value === 'string') return quote(value);
    if (value === null || typeof value !== 'object') return value === undefined ? 'null' : String(value);
    if (toTag.call(value) === '[object Array]') {
      for (var index = 0; index < value.length; index++) parts.push(toJson(value[index]));
      return '[' + parts.join(',') + ']';
    }
    for (var key in value) {
      if (Object.prototype.hasOwnProperty.call(value, key) && value[key] !== undefined) {
        parts.push(quote(key) + ':' + toJson(value[key]));
      }
    }
    return '{' + parts.join(',') + '}';
  }

  return function (result) {
    if (finished) return;
    finished = true;
    __host.report(toJson(result));
  };
})();

/** What can be told about a thrown value, which may be anything and may refuse to be read. */
__host.describeThrown = function (thrown) {
  function read(key) {
    try {
      return typeof thrown[key] === 'string' ? thrown[key] : undefined;
    } catch (_unreadable) {
      return undefined;
    }
  }

  var message = read('message');
  if (message === undefined) {
    try {
      message = String(thrown);
    } catch (_unprintable) {
      message = 'a value that cannot be printed';
    }
  }
  return { name: read('name'), message: message, code: read('code'), stack: read('stack') };
};
