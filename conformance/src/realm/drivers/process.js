// Runs one program of `classwright check` in a Node process of its own, as user code expects to be run.
// The program comes on standard input. Events go to descriptor 3, since the code under test may print anything.
var fs = require('node:fs');
var createRequire = require('node:module').createRequire;
var pathToFileURL = require('node:url').pathToFileURL;
var vm = require('node:vm');

function send(kind, text) {
  fs.writeFileSync(3, kind + ' ' + text + '\n');
}

globalThis.__host = {
  isError: require('node:util').types.isNativeError,
  report: function (text) {
    send('result', text);
    process.exit();
  },
  doing: function (activity) {
    send('doing', JSON.stringify(activity));
  },
  requireFrom: function (path, specifier) {
    return createRequire(path)(specifier);
  },
  load: function (path, module, mayWait) {
    try {
      module.exports = require(path);
    } catch (error) {
      if (!mayWait || !/^ERR_REQUIRE_(ESM|ASYNC_MODULE)$/.test(error && error.code)) throw error;
      return import(pathToFileURL(path)).then(function (namespace) {
        module.exports = Object.assign({ __esModule: true }, namespace);
      });
    }
  }
};

process.on('beforeExit', function () {
  send('idle', 'true');
});

JSON.parse(fs.readFileSync(0, 'utf8')).forEach(function (script) {
  vm.runInThisContext(script.code, { filename: script.path });
});
