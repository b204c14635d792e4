export { checked } from './model/checked';
export { must } from './model/must';
export { fromPlain } from './model/plain/from-plain';
export { toPlain } from './model/plain/to-plain';
export { parse } from './model/storage/parse';
export { stringify } from './model/storage/stringify';
export { validate } from './model/validate';
