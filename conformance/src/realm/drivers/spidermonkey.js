__driver.runAll(function (host) {
  var realm = newGlobal();
  realm.__host = host;
  return realm.load;
}, drainJobQueue);
