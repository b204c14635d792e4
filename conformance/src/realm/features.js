// Tells which of the features that fixtures ask for this engine has.
(function (global) {
  function errorsHave(property) {
    return function () {
      return new Error('probe')[property] !== undefined;
    };
  }

  var probes = {
    es5: function () {
      return Object.keys(Object.defineProperty({}, 'hidden', { value: 1 })).length === 0;
    },
    strict: function () {
      // biome-ignore lint/suspicious/noRedundantUseStrict: this is a script, not a module
      'use strict';
      var frozen = Object.freeze({ field: 1 });
      try {
        frozen.field = 2;
      } catch (_refused) {
        return true;
      }
      return false;
    },
    'function-name': function () {
      return Object.defineProperty(function () {}, 'name', { value: 'renamed' }).name === 'renamed';
    },
    'function-length': function () {
      return Object.defineProperty(function () {}, 'length', { value: 2 }).length === 2;
    },
    'function-caller': function () {
      return Object.defineProperty(Function('"use strict";'), 'caller', { value: 1 }).caller === 1;
    },
    'literal-proto': function () {
      return { __proto__: Array.prototype } instanceof Array;
    },
    'partial-reflect': function () {
      try {
        if (global.Reflect) Reflect.get({}, 'key', {});
      } catch (_unsupported) {
        return true;
      }
      return false;
    },
    'function-text': function () {
      return /return/.test(
        String(function () {
          return 1;
        })
      );
    },
    'local-eval': function () {
      return Function('local', 'return eval("local");')(true);
    },
    'with': function () {
      return Function('scope', 'with (scope) return found;')({ found: true });
    },
    // Hermes has the symbol, but its `instanceof` does not look for it on a function.
    'Symbol.hasInstance': function () {
      function Type() {}
      Object.defineProperty(Type, Symbol.hasInstance, { value: Boolean });
      return {} instanceof Type;
    },
    'set-prototype': function () {
      var object = {};
      if (Object.setPrototypeOf) return true;
      object.__proto__ = Array.prototype;
      return object instanceof Array;
    },
    'key-order': function () {
      for (var key in { b: 0, a: 0 }) return key === 'b';
    },
    'deep-calls': function () {
      return (function down(depth) {
        return depth === 0 || down(depth - 1);
      })(1000);
    },
    stack: errorsHave('stack'),
    'stack-header': function () {
      return /^Error: probe\n {4}at .*:\d+:\d+/.test(new Error('probe').stack);
    },
    'stack-columns': function () {
      return /:\d+:\d+/.test(new Error('probe').stack);
    },
    fileName: errorsHave('fileName'),
    lineNumber: errorsHave('lineNumber'),
    columnNumber: errorsHave('columnNumber')
  };

  function has(feature) {
    var path = feature.split('.');
    var owner = global;
    try {
      if (Object.prototype.hasOwnProperty.call(probes, feature)) return probes[feature]();
      while (path.length > 1) owner = owner[path.shift()];
      return path[0] in owner;
    } catch (_missing) {
      return false;
    }
  }

  global.__reportFeatures = function (features) {
    var present = [];
    for (var index = 0; index < features.length; index++) if (has(features[index])) present.push(features[index]);
    __host.finish(present);
  };
})(this);
