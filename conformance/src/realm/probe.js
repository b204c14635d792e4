// Makes errors and reports what can be seen of them. check/judge.ts decides what is right.
this.__probe = (function (global) {
  var toTag = Object.prototype.toString;
  var hasOwn = Object.prototype.hasOwnProperty;
  var callerName = 'classwrightCaller';

  function show(thrown) {
    var described = __host.describeThrown(thrown);
    return (described.name ? described.name + ': ' : '') + described.message;
  }

  function read(object, key) {
    try {
      return object[key];
    } catch (_unreadable) {
      return undefined;
    }
  }

  function textOrNothing(value) {
    return typeof value === 'string' ? value : undefined;
  }

  /** As a header shows it. A constructor with another order of parameters may keep our options as its message. */
  function messageOf(error) {
    try {
      return error.message === undefined ? undefined : String(error.message);
    } catch (_unreadable) {
      return undefined;
    }
  }

  /** Its name marks a stack that the class took from an argument. */
  function classwrightGivenError() {
    return new Error('the cause');
  }

  /** A copy of a JSON argument in which `{ $error }` and `cause` are errors, and reading `cause` is noticed. */
  function watched(value, made) {
    if (value === null || typeof value !== 'object') return value;
    if (value.$error === true) return classwrightGivenError();
    var copy = toTag.call(value) === '[object Array]' ? [] : {};
    for (var key in value) if (hasOwn.call(value, key)) copy[key] = watched(value[key], made);
    if (!hasOwn.call(value, 'cause')) return copy;
    made.options = copy;
    made.cause = copy.cause = value.cause === null ? classwrightGivenError() : copy.cause;
    if (!('cause' in new Error('', copy))) return copy;
    return Object.defineProperty(copy, 'cause', {
      get: function () {
        made.causeWasRead = true;
        return made.cause;
      }
    });
  }

  // Compiled from text, because `new` takes no list of arguments, and a helper such as Reflect.construct is a frame.
  function callNew(Class, args) {
    var list = [];
    for (var index = 0; index < args.length; index++) list.push('args[' + index + ']');
    var source = 'return function ' + callerName + '() { return new Class(' + list.join() + '); };';
    return Function('Class', 'args', source)(Class, args)();
  }

  function create(Class, args) {
    var made = {};
    made.error = callNew(Class, watched(args, made));
    return made;
  }

  function withoutCause(args) {
    var made = {};
    var copy = watched(args, made);
    delete made.options.cause;
    return copy;
  }

  function causeOf(made) {
    var cause = read(made.error, 'cause');
    if (made.options && (cause === made.cause || cause === made.options)) return 'kept';
    return made.causeWasRead && cause === undefined && hasOwn.call(made.error, 'cause') ? 'erased' : 'absent';
  }

  /** Whether the constructor makes a message of its first argument, as `Error` does, and then loses it. */
  function erasesMessage(Class, error) {
    var converted = false;
    if (read(error, 'message') || !hasOwn.call(error, 'message')) return false;
    try {
      callNew(Class, [
        {
          toString: function () {
            converted = true;
            return 'message';
          }
        }
      ]);
    } catch (_refused) {
      return false;
    }
    return converted;
  }

  function topFrame(error) {
    var stack = textOrNothing(read(error, 'stack')) || '';
    var message = messageOf(error);
    var rest = message ? stack.replace(message, '') : stack;
    var frame = /^\s+at (.*)/m.exec(rest) || /^(.*@.*)/m.exec(rest);
    if (!frame) return undefined;
    var name = frame[1].replace(/ \(.*|@.*/, '');
    return name === '' || /:\d+/.test(name) ? 'an anonymous function' : name;
  }

  function canHideConstructors() {
    function Hidden() {
      var error = new Error('probe');
      if (Error.captureStackTrace) Error.captureStackTrace(error, Hidden);
      return error;
    }
    return topFrame(callNew(Hidden, [])) === callerName;
  }

  function isRealError(value) {
    var isError = __host.isError || Error.isError;
    return isError ? isError(value) : toTag.call(value) === '[object Error]';
  }

  function enumerableKeys(error) {
    var keys = [];
    for (var key in error) {
      if (hasOwn.call(error, key) && (key === 'name' || key === 'message' || key === 'stack')) keys.push(key);
    }
    return keys;
  }

  function cloneProblem(error, message) {
    try {
      var clone = structuredClone(error);
    } catch (thrown) {
      return show(thrown);
    }
    if (!isRealError(clone)) return 'a plain object';
    if (message && clone.message !== message) return 'an error without the message';
    return typeof clone.stack === 'string' ? undefined : 'an error without the stack';
  }

  /** Numbers are often times, and some texts stacks or frames, so those are told by their type alone. */
  function describeMember(value) {
    if (typeof value === 'string' && !/\n|:\d+:\d+/.test(value)) return '"' + value + '"';
    return typeof value === 'boolean' || value === null ? String(value) : typeof value;
  }

  function subclassOf(Class, args, extend) {
    try {
      var Child = extend(Class);
      var child = create(Child, args).error;
      return { keepsIdentity: child instanceof Child && child instanceof Class };
    } catch (thrown) {
      return { keepsIdentity: false, thrown: show(thrown) };
    }
  }

  function exportAt(modules, place) {
    if (!place.path) return global[place.name];
    var value = modules[place.file];
    for (var index = 0; index < place.path.length; index++) value = value[place.path[index]];
    return value;
  }

  function inspect(Class, plan, modules, extend) {
    var made = create(Class, plan.args);
    var error = made.error;
    var message = messageOf(error);
    var stack = textOrNothing(read(error, 'stack'));
    var frame = topFrame(error);
    // Some libraries give an error the stack of its cause, on purpose.
    var borrowsStack = frame === 'classwrightGivenError';
    var traced = borrowsStack && made.options ? callNew(Class, withoutCause(plan.args)) : error;
    frame = topFrame(traced);
    var seen = {
      isInstance: error instanceof Class,
      lostAncestors: [],
      name: textOrNothing(read(error, 'name')),
      message: message,
      erasesMessage: erasesMessage(Class, error),
      stackStart: stack && stack.slice(0, (message || '').length + 200),
      topFrame: frame,
      startsAtCaller: frame === callerName,
      reachesCaller: String(read(traced, 'stack')).indexOf(callerName) >= 0,
      borrowsStack: borrowsStack,
      cause: causeOf(made),
      isReal: isRealError(error),
      enumerable: enumerableKeys(error),
      cloneProblem: cloneProblem(error, message),
      members: [],
      subclass: subclassOf(Class, plan.args, extend)
    };
    for (var index = 0; index < plan.ancestors.length; index++) {
      var Ancestor = exportAt(modules, plan.ancestors[index]);
      if (Ancestor && !(error instanceof Ancestor)) seen.lostAncestors.push(plan.ancestors[index].name);
    }
    for (index = 0; index < plan.members.length; index++)
      seen.members.push(describeMember(read(error, plan.members[index])));
    return seen;
  }

  function observe(plan, modules, request) {
    if (__host.doing) __host.doing({ path: request.paths[plan.file], constructing: plan.className });
    try {
      return { seen: inspect(exportAt(modules, plan), plan, modules, modules[modules.length - 1]['default']) };
    } catch (thrown) {
      return { thrown: show(thrown) };
    }
  }

  /** Loads one entry after another, so that a failure can name the one that led to it. */
  function loadInTurn(paths, loaded, first) {
    var entry = first;
    var modules;
    function keep(exported) {
      modules = exported;
    }
    function failed(thrown, path) {
      __host.finish({ loadFailure: { path: path, entry: paths[entry], thrown: show(thrown) } });
    }
    function resume() {
      if (modules) return entry === paths.length ? loaded(modules) : loadInTurn(paths, loaded, entry + 1);
    }
    for (; entry <= paths.length; entry++) {
      modules = undefined;
      var pending = __modules.run(entry + 1, keep, failed);
      if (pending) return pending.then(resume);
      if (!modules) return;
    }
    loaded(modules);
  }

  /** The last module makes subclasses; the others are the user's. Without `request.plans`, it finds the classes. */
  function run(request) {
    function loaded(modules) {
      var plans = request.plans || __discover(modules.slice(0, -1), request);
      var observations = [];
      for (var index = 0; index < plans.length; index++) {
        observations.push(
          plans[index].args ? observe(plans[index], modules, request) : { thrown: plans[index].refusal }
        );
      }
      // The engine's own Error shows which checks can be passed there at all.
      var builtIn = { args: [request.message, { cause: null }], ancestors: [], members: [] };
      __host.finish({
        plans: request.plans ? undefined : plans,
        observations: observations,
        canHideConstructors: canHideConstructors(),
        control: inspect(Error, builtIn, [], Object)
      });
    }
    if (!global.console) global.console = { log: Object, info: Object, warn: Object, error: Object };
    loadInTurn(request.paths, loaded, 0);
  }

  return { create: create, erasesMessage: erasesMessage, show: show, run: run };
})(this);
