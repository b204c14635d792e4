// Duktape has one realm and no `load`: each program gets a process, with its files on the command line.
this.__host = __driver.hostFor(0);
