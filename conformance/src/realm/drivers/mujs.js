// MuJS has one realm, so each program gets a process.
var __host;
__driver.runAll(function (host) {
  __host = host;
  return load;
});
