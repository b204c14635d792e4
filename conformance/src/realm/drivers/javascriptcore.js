__driver.runAll(function (host) {
  var realm = createGlobalObject();
  realm.__host = host;
  return realm.load;
}, drainMicrotasks);
