// es5-shim tries `sort` with comparators that are not functions. Rhino answers with a Java error that no script can catch.
function guardSort() {
  var sort = Array.prototype.sort;
  Array.prototype.sort = function (compare) {
    if (compare !== undefined && typeof compare !== 'function') throw new TypeError('The comparator is not a function');
    return sort.apply(this, arguments);
  };
}

__driver.runAll(function (host) {
  var context = org.mozilla.javascript.Context.getCurrentContext();
  var realm = context.initStandardObjects();
  realm.__host = host;
  context.evaluateString(realm, '(' + guardSort + ')()', 'guard-sort.js', 1, null);
  return function (path) {
    context.evaluateString(realm, readFile(path, 'UTF-8'), path, 1, null);
  };
});
