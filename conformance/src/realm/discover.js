// Finds the error classes that a program's modules export, and arguments that each accepts. Runs on Node alone.
this.__discover = (function (global) {
  var builtInErrors = 'Error EvalError RangeError ReferenceError SyntaxError TypeError URIError AggregateError'.split(
    ' '
  );
  var checkedElsewhere = ['constructor', 'name', 'message', 'stack', 'cause'];

  function isErrorClass(value) {
    if (typeof value !== 'function' || !(value.prototype instanceof Error)) return false;
    return builtInErrors.indexOf(value.name) < 0 || global[value.name] !== value;
  }

  /** Looks at the exports, and one level into those that are objects: `export default { A, B }`. */
  function collect(value, path, found) {
    if (isErrorClass(value)) found.push({ Class: value, path: path });
    if (path.length > 1 || Object(value) !== value) return found;
    for (var key in value) {
      try {
        // Some libraries keep a class's parent on it, as `super_` or the like.
        var isParent = typeof value === 'function' && isErrorClass(value[key]) && value.prototype instanceof value[key];
        if (!isParent) collect(value[key], path.concat(key), found);
      } catch (_unreadable) {
        // An export whose getter throws is no error class.
      }
    }
    return found;
  }

  function prototypesOf(object) {
    var prototype = Object.getPrototypeOf(object);
    return prototype && prototype !== Object.prototype ? [prototype].concat(prototypesOf(prototype)) : [];
  }

  function memberNames(error) {
    var names = [error].concat(prototypesOf(error)).flatMap(function (owner) {
      return owner === Error.prototype ? [] : Object.getOwnPropertyNames(owner);
    });
    return Array.from(new Set(names)).filter(function (name) {
      return checkedElsewhere.indexOf(name) < 0;
    });
  }

  /** Whether the name is that of a built-in class, and so one that neither the class nor a parent chose. */
  function inheritsBuiltInName(error) {
    var owner = [error].concat(prototypesOf(error)).find(function (object) {
      return Object.hasOwn(object, 'name');
    });
    return builtInErrors.some(function (name) {
      return global[name].prototype === owner;
    });
  }

  /** Those of `Error` come first, then the other shapes that constructors commonly have. */
  function usualArguments(Class, message) {
    var before = Class.prototype instanceof AggregateError ? [[]] : [];
    var error = { $error: true };
    return [
      before.concat(message, { cause: null }),
      before.concat(message),
      [{ message: message, cause: null }, {}],
      [message, error],
      [error, message],
      [message, message, message, message],
      [message, {}, {}, {}],
      [[error], message],
      [message, [], []],
      before
    ];
  }

  /** What a wrong guess at the arguments leaves out must not be blamed on the class: 2 is whole, 1 lacks a message. */
  function wholeness(Class, error) {
    if (typeof error.name !== 'string' || typeof error.stack !== 'string') return 0;
    if (__probe.erasesMessage(Class, error)) return 0;
    return error.message ? 2 : 1;
  }

  /** Adds the first arguments that give the most whole instance, or else what the class threw. */
  function construct(plan, Class, candidates) {
    var best = -1;
    var refusal;
    for (var index = 0; index < candidates.length && best < 2; index++) {
      try {
        var error = __probe.create(Class, candidates[index]).error;
        var score = wholeness(Class, error);
        if (score <= best) continue;
        plan.members = memberNames(error);
        plan.inheritsBuiltInName = inheritsBuiltInName(error);
        plan.args = candidates[index];
        best = score;
      } catch (thrown) {
        refusal = refusal || __probe.show(thrown);
      }
    }
    if (!plan.args) plan.refusal = refusal;
  }

  /** A class that is exported twice goes by its own name where it can, and by its shortest path. */
  function exportedClasses(modules) {
    var best = new Map();
    modules.forEach(function (exported, file) {
      collect(exported, [], []).forEach(function (entry) {
        var known = best.get(entry.Class);
        entry.file = file;
        entry.rank = entry.path.length - (entry.path.at(-1) === entry.Class.name ? 2 : 0);
        if (!known || entry.rank < known.rank) best.set(entry.Class, entry);
      });
    });
    return Array.from(best.values());
  }

  return function (modules, request) {
    var classes = exportedClasses(modules);
    return classes.map(function (entry) {
      var Class = entry.Class;
      var plan = { file: entry.file, path: entry.path, className: String(Class.name), members: [], ancestors: [] };
      var key = [entry.path.join('.') || 'default', plan.className].find(function (name) {
        return Object.hasOwn(request.args, name);
      });
      plan.argsKey = key;
      plan.isDomException = Class.prototype instanceof DOMException;
      classes.forEach(function (other) {
        if (Class.prototype instanceof other.Class) {
          plan.ancestors.push({
            name: String(other.Class.name || other.path.at(-1)),
            file: other.file,
            path: other.path
          });
        }
      });
      builtInErrors.forEach(function (name) {
        if (Class.prototype instanceof global[name]) plan.ancestors.push({ name: name });
      });
      if (__host.doing) __host.doing({ path: request.paths[entry.file], constructing: plan.className });
      construct(plan, Class, key === undefined ? usualArguments(Class, request.message) : [request.args[key]]);
      return plan;
    });
  };
})(this);
