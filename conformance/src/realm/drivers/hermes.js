// Hermes has one realm and reads no files: each program gets a process, and its scripts come in `texts`.
var __host;
__driver.runAll(function (host) {
  __host = host;
  return function (path) {
    // biome-ignore lint/security/noGlobalEval: it is the one way to give Hermes a second script
    var runGlobally = eval;
    runGlobally(texts[path] + '\n//# sourceURL=' + path);
  };
});
