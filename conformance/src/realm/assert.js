// The `assert` and `console` that fixtures see. docs/conformance.md describes them.
(function (global) {
  var toTag = Object.prototype.toString;
  var hasOwn = Object.prototype.hasOwnProperty;
  var record = { assertions: 0, failure: undefined, warnings: [] };

  function ownKeys(object) {
    var keys = [];
    // MuJS reuses one buffer for all of an array's keys, so each is copied.
    for (var key in object) if (hasOwn.call(object, key)) keys.push(''.concat(key));
    return keys;
  }

  function show(value, depth) {
    if (typeof value === 'string') return "'" + value + "'";
    if (typeof value === 'function') return '[function ' + (value.name || 'anonymous') + ']';
    if (value === null || typeof value !== 'object') return String(value);
    var tag = toTag.call(value);
    if (tag === '[object RegExp]' || tag === '[object Date]' || tag === '[object Error]') return String(value);
    if (depth > 2) return tag;
    var isArray = tag === '[object Array]';
    var parts = ownKeys(value);
    for (var index = 0; index < parts.length; index++) {
      parts[index] = (isArray ? '' : parts[index] + ': ') + show(value[parts[index]], (depth || 0) + 1);
    }
    return isArray ? '[' + parts.join(', ') + ']' : '{' + parts.join(', ') + '}';
  }

  function same(left, right) {
    // biome-ignore lint/suspicious/noSelfCompare: the test for NaN that ES3 has
    return left === right ? left !== 0 || 1 / left === 1 / right : left !== left && right !== right;
  }

  function entriesOf(collection) {
    var entries = [];
    collection.forEach(function (value, key) {
      entries.push([key, value]);
    });
    return entries;
  }

  function alike(left, right) {
    if (same(left, right)) return true;
    if (!left || !right || typeof left !== 'object' || typeof right !== 'object') return false;
    var tag = toTag.call(left);
    if (tag !== toTag.call(right)) return false;
    if (tag === '[object Date]' && !same(left.getTime(), right.getTime())) return false;
    if ((tag === '[object RegExp]' || tag === '[object Error]') && String(left) !== String(right)) return false;
    if ((tag === '[object Map]' || tag === '[object Set]') && !alike(entriesOf(left), entriesOf(right))) return false;
    if (tag === '[object Array]' && left.length !== right.length) return false;
    var keys = ownKeys(left);
    if (keys.length !== ownKeys(right).length) return false;
    for (var index = 0; index < keys.length; index++) {
      if (!hasOwn.call(right, keys[index]) || !alike(left[keys[index]], right[keys[index]])) return false;
    }
    return true;
  }

  function matches(text, pattern) {
    if (typeof text !== 'string') return false;
    return typeof pattern === 'string' ? text.indexOf(pattern) >= 0 : pattern.test(text);
  }

  // The failure is also recorded, so that a `catch` in the fixture or the runtime cannot hide it.
  function fail(problem, note) {
    var error = new Error('assertion ' + record.assertions + (note ? ' (' + note + ')' : '') + ': ' + problem);
    record.failure = record.failure || error;
    throw error;
  }

  function checkThrown(error, expected) {
    var patterns = [].concat(expected.text === undefined ? [] : expected.text);
    if (expected.type && !(error instanceof expected.type)) {
      fail('expected a ' + show(expected.type) + ' to be thrown, got ' + show(error));
    }
    if (expected.code !== undefined && error.code !== expected.code) {
      fail('expected the code ' + show(expected.code) + ', got ' + show(error.code) + ' on ' + show(error));
    }
    for (var index = 0; index < patterns.length; index++) {
      if (!matches(error.message, patterns[index])) {
        fail('expected ' + show(patterns[index]) + ' in the message ' + show(error.message));
      }
    }
  }

  global.assert = {
    ok: function (value, note) {
      record.assertions++;
      if (!value) fail('expected a truthy value, got ' + show(value), note);
    },
    equal: function (actual, expected, note) {
      record.assertions++;
      if (!same(actual, expected)) fail('expected ' + show(expected) + ', got ' + show(actual), note);
    },
    notEqual: function (actual, unwanted, note) {
      record.assertions++;
      if (same(actual, unwanted)) fail('expected anything but ' + show(unwanted), note);
    },
    deepEqual: function (actual, expected, note) {
      record.assertions++;
      if (!alike(actual, expected)) fail('expected ' + show(expected) + ', got ' + show(actual), note);
    },
    match: function (text, pattern, note) {
      record.assertions++;
      if (!matches(text, pattern)) fail('expected ' + show(pattern) + ' in ' + show(text), note);
    },
    'throws': function (action, expected) {
      record.assertions++;
      if (typeof action !== 'function' || (expected !== undefined && toTag.call(expected) !== '[object Object]')) {
        fail('assert.throws takes a function and { type, code, text }');
      }
      try {
        action();
      } catch (error) {
        checkThrown(error, expected || {});
        return error;
      }
      fail('expected an exception, got none');
    },
    warnings: function (action) {
      var before = record.warnings.length;
      action();
      return record.warnings.splice(before, record.warnings.length - before);
    }
  };

  global.console = {
    warn: function () {
      record.warnings.push(Array.prototype.join.call(arguments, ' '));
    },
    log: function () {
      if (__host.log) __host.log.apply(undefined, arguments);
    }
  };

  /** Runs the program's first module as a fixture, and reports how it went. */
  global.__runFixture = function () {
    function finish(thrown) {
      __host.finish({
        assertions: record.assertions,
        warnings: record.warnings,
        failure: record.failure && __host.describeThrown(record.failure),
        thrown: thrown
      });
    }
    function passed() {
      finish(undefined);
    }
    function threw(error) {
      finish(__host.describeThrown(error));
    }
    function loaded(exported) {
      var rest = typeof exported[0] === 'function' ? exported[0] : exported[0]['default'];
      var pending;
      try {
        pending = typeof rest === 'function' ? rest() : undefined;
      } catch (error) {
        return threw(error);
      }
      return pending && typeof pending.then === 'function' ? pending.then(passed, threw) : passed();
    }
    __modules.run(1, loaded, threw);
  };
})(this);
