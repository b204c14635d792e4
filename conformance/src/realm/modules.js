// A module loader for the scripts that lanes/link.ts writes and the table that lanes/program.ts adds.
this.__modules = (function () {
  var factories = [];
  var records = [];
  var loading = [];
  var hasOwn = Object.prototype.hasOwnProperty;
  // Taken now, before a shim can pose as it or a fixture can remove it.
  var defineProperty = Object.defineProperty;

  function inherit(parent) {
    function Heir() {}
    Heir.prototype = parent;
    return new Heir();
  }

  // Without accessors an export cannot be live, so it is copied once its module has run.
  function expose(record, name, read) {
    if (defineProperty) defineProperty(record.namespace, name, { enumerable: true, get: read });
    else record.pendingExports.push({ name: name, read: read });
  }

  function namespaceOf(record) {
    var exported = record.module.exports;
    if (record.isEsm && exported === record.namespace) return exported;
    var namespace = Object(exported) === exported ? inherit(exported) : {};
    var hasDefault = Object(exported) === exported && exported.__esModule && 'default' in exported;
    if (hasDefault) return namespace;
    if (defineProperty) defineProperty(namespace, 'default', { enumerable: true, value: exported });
    else namespace['default'] = exported;
    return namespace;
  }

  function dependency(record, specifier) {
    return hasOwn.call(record.links, specifier) ? records[record.links[specifier]] : undefined;
  }

  function requireFor(record) {
    return function (specifier) {
      var found = dependency(record, specifier);
      if (found) {
        runAll(inOrder(found, []), false);
        return found.module.exports;
      }
      if (__host.requireFrom) return __host.requireFrom(record.path, specifier);
      throw new Error("Cannot find module '" + specifier + "'");
    };
  }

  function syntaxFor(record) {
    function forward(source, name) {
      expose(record, name, function () {
        return source[name];
      });
    }
    return {
      meta: { url: record.url, filename: record.path, dirname: record.folder },
      from: function (specifier) {
        var found = dependency(record, specifier);
        if (!found) throw new Error("Cannot find module '" + specifier + "'");
        return namespaceOf(found);
      },
      unbound: function (value) {
        return value;
      },
      expose: function (readers) {
        for (var index = 0; index < readers.length; index++) expose(record, readers[index][0], readers[index][1]);
      },
      exposeAll: function (source) {
        for (var name in source) {
          if (name !== 'default' && name !== '__esModule' && !(name in record.namespace)) forward(source, name);
        }
      }
    };
  }

  /** The modules that have yet to run for this one's sake, dependencies first. */
  function inOrder(record, order) {
    if (record.started || record.queuedIn === order) return order;
    record.queuedIn = order;
    for (var index = 0; index < record.imports.length; index++) {
      var imported = dependency(record, record.imports[index]);
      if (imported) inOrder(imported, order);
    }
    order.push(record);
    return order;
  }

  function announce() {
    if (__host.doing && loading.length) __host.doing({ path: loading[loading.length - 1].path });
  }

  /** Returns a promise where the module needs one: for top-level await, or an ES module of the host's. */
  function start(record, mayWait) {
    if (record.script === undefined) return __host.load(record.path, record.module, mayWait);
    var module = record.module;
    var factory = factories[record.script];
    var body = factory(module.exports, requireFor(record), module, record.path, record.folder, syntaxFor(record));
    var result = body.call(record.isEsm ? undefined : module.exports);
    return record.isEsm ? result : undefined;
  }

  function complete(record) {
    for (var index = 0; index < record.pendingExports.length; index++) {
      record.namespace[record.pendingExports[index].name] = record.pendingExports[index].read();
    }
    loading.pop();
    announce();
  }

  function runAll(order, mayWait) {
    var record;
    function resume() {
      complete(record);
      return runAll(order, mayWait);
    }
    while (order.length) {
      record = order.shift();
      // A `require` may have run it ahead of its turn.
      if (record.started) continue;
      record.started = true;
      loading.push(record);
      announce();
      var pending = start(record, mayWait);
      if (pending && mayWait) return pending.then(resume);
      complete(record);
    }
  }

  return {
    define: function (factory) {
      factories.push(factory);
    },

    declare: function (table) {
      for (var index = 0; index < table.length; index++) {
        var record = table[index];
        record.namespace = record.isEsm ? { __esModule: true } : {};
        if (record.isEsm && defineProperty) defineProperty(record.namespace, '__esModule', { enumerable: false });
        record.module = { exports: record.namespace };
        record.pendingExports = [];
        records.push(record);
      }
    },

    /** Runs the table's first `count` modules. Calls `loaded` with their exports, or `failed` with the error and path. */
    run: function (count, loaded, failed) {
      var order = [];
      var pending;
      function succeed() {
        var exported = [];
        for (var index = 0; index < count; index++) exported.push(records[index].module.exports);
        loaded(exported);
      }
      function fail(error) {
        failed(error, loading[loading.length - 1].path);
      }
      for (var index = 0; index < count; index++) inOrder(records[index], order);
      try {
        pending = runAll(order, true);
      } catch (error) {
        return fail(error);
      }
      return pending ? pending.then(succeed, fail) : succeed();
    }
  };
})();
