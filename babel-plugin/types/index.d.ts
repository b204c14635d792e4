/** The Babel plugin. It is typed loosely so that these declarations need none of Babel's. */
declare function plugin(api: object, options: plugin.Options, dirname: string): { name: string; visitor: object };

declare namespace plugin {
  interface Options {
    /** Modules whose imports are redirected to Classwright and compiled, such as `['easejs']`. */
    replaces?: readonly string[];
    /** Whether to repair `class X extends Error`. The default is `true`. */
    errorClasses?: boolean;
    /** `'defer'` leaves an invalid definition for the runtime to reject. The default is `'error'`. */
    invalid?: 'error' | 'defer';
    /** `'error'` fails the build on a definition that cannot be lowered. The default is `'allow'`. */
    uncompiled?: 'allow' | 'error';
    /** Whether to quote reserved words used as property names. The default is `false`. */
    es3?: boolean;
    /** `'inline'` writes the helpers that repair errors into each file that needs them. The default is `'import'`. */
    helpers?: 'import' | 'inline';
    /** With `'minimal'`, a file imports only the features of the language that it uses. The default is `'full'`. */
    runtime?: 'full' | 'minimal';
  }
}

export = plugin;
