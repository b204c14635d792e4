var fs = require('node:fs');
var vm = require('node:vm');
var compiled = new Map();

process.on('unhandledRejection', function () {});

__driver.runAll(function (host) {
  var realm = vm.createContext(Object.create(null));
  for (var index = 0; index < webGlobals.length; index++) realm[webGlobals[index]] = globalThis[webGlobals[index]];
  host.load = function (id, module) {
    module.exports = require(id);
  };
  realm.__host = host;
  return function (path) {
    if (!compiled.has(path)) compiled.set(path, new vm.Script(fs.readFileSync(path, 'utf8'), { filename: path }));
    compiled.get(path).runInContext(realm);
  };
});
