// The compiled formats, which docs/compiled-format.md describes. Both plugins write these numbers and letters.

/** The key under which `this.name` is read and written. */
export const LINK_KEY = 0;
/** Where the key is kept under which `this.name(...)` is called. It changes if a view gets its own version. */
export const LINK_CALL = 1;
/** The `__super` of the method or getter `name`. This and the next two take a member's id. */
export const LINK_SUPER = 2;
/** The `__super` of the setter `name`. */
export const LINK_SUPER_SETTER = 3;
/** A function that copies the default of the field `name`, or nothing if the value turned out to be a method. */
export const LINK_DEFAULT = 4;
/** A function that reads native `super.name` for an instance. */
export const LINK_PARENT = 5;

/** In an outline: the letter for each bit of a member's flags. `F` marks any member that takes the next value. */
export const LETTERS = 'urpscvoaxwfbyt------F-A-RSHD';
/** The bit of the letter `D`: a member of the same name came before. */
export const REPEATED = 134217728;
