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

  function usualArguments(Class, message) {
    var before = Class.prototype instanceof AggregateError ? [[]] : [];
    return [before.concat(message, { cause: null }), before.concat(message), before];
  }

  /** Adds the first arguments that the class accepts, or else what it threw. */
  function construct(plan, Class, candidates) {
    for (var index = 0; index < candidates.length; index++) {
      try {
        plan.members = memberNames(__probe.create(Class, candidates[index]).error);
        plan.args = candidates[index];
        plan.refusal = undefined;
        return;
      } catch (error) {
        plan.refusal = plan.refusal || __probe.show(error);
      }
    }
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
      plan.ancestorNames = prototypesOf(Class.prototype).map(function (prototype) {
        return String(prototype.constructor.name);
      });
      classes.forEach(function (other) {
        if (Class.prototype instanceof other.Class) {
          plan.ancestors.push({ name: other.path.at(-1) || other.Class.name, file: other.file, path: other.path });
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
