export { checked } from './model/checked';
export { parse } from './model/storage/parse';
export { stringify } from './model/storage/stringify';
export { validate } from './model/validate';
