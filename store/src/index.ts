export { memory } from './back-ends/memory';
export { rest } from './back-ends/rest/rest';
export { webStorage } from './back-ends/web-storage';
export { Collection } from './collection';
export { store } from './core/store';
export { op } from './query/op';
