// Starts every driver. engines/shell.ts adds `programs`, a list of lists of files, and reads what these print.
var say = typeof print === 'function' ? print : console.log;

var __driver = {
  hostFor: function (index) {
    return {
      report: function (text) {
        say('\n@@result ' + index + ' ' + text);
      }
    };
  },

  /** `prepare` makes a realm with the given host, and returns a function that runs a file in it. */
  runAll: function (prepare, settle) {
    for (var index = 0; index < programs.length; index++) {
      try {
        var runFile = prepare(this.hostFor(index));
        for (var step = 0; step < programs[index].length; step++) runFile(programs[index][step]);
        if (settle) settle();
      } catch (error) {
        say('\n@@crash ' + index + ' ' + String(error).replace(/\s+/g, ' '));
      }
    }
  }
};
