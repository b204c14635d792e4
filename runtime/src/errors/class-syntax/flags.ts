// What a plugin saw in the source about a class's name. swc-plugin/src/error_classes/plan.rs has the same values.

/** The class has a static `name`. */
export const NAMES_ITSELF = 1;
/** The file sets `Class.prototype.name`. */
export const NAMES_ITS_ERRORS = 2;
/** The parent is made by a call, as in `extends Tagged('users/NotFound')`. */
export const PARENT_IS_MADE = 4;
/** A function returns the class, so it may be what such a call makes. */
export const IS_RETURNED = 8;
