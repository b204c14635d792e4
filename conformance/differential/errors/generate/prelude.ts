/** What generated programs may use without declaring it, besides `log` and `ForeignError`. */
export const prelude: string = `
  var shared = {};
  function NotReallyAnError(message) { this.text = message; }
  function traceInHelper() { return new Error('from a helper').stack; }
  function makeShared(type) {
    var error = Object.setPrototypeOf(new Error('shared'), type.prototype);
    error.stack = 'Error: shared';
    return error;
  }
  function Tagged(Parent, tag) {
    class Base extends Parent {}
    Object.defineProperty(Base.prototype, 'name', { value: tag, writable: true, configurable: true });
    return Base;
  }
  function Named(Parent, name) {
    return Object.defineProperty(Tagged(Parent, name), 'name', { value: name });
  }`;
