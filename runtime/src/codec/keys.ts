import type { Key } from '../engine';
import { sharedKey } from '../engine/keys';

/** On the prototype of a class from `defineError`: its `Settings`. */
export const SETTINGS: Key = /* @__PURE__ */ sharedKey('settings');
/** On the prototype of a class with a dotted name: that name. */
export const FULL_NAME: Key = /* @__PURE__ */ sharedKey('fullName');
/** On an error that was revived without its class: the class's name, so that passing the error on loses nothing. */
export const LOST_CLASS: Key = /* @__PURE__ */ sharedKey('lostClass');
/** On a prototype, or an error that was given another: the message's template. */
export const TEMPLATE: Key = /* @__PURE__ */ sharedKey('template');
/** On such an error: that it was stored as its class's `'static serialize'` says. */
export const LOST_FORMATS: Key = /* @__PURE__ */ sharedKey('lostFormats');
/** On the `toJSON` that `defineError` provides, which picks no fields. */
export const PICKS_ALL: Key = /* @__PURE__ */ sharedKey('picksAll');
