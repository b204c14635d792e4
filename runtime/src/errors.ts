export { defineError } from './error-toolkit/define/define-error';
export { getError } from './error-toolkit/define/registry';
export { fullStack } from './error-toolkit/full-stack';
export { printf } from './error-toolkit/printf';
export { deserializeError } from './error-toolkit/serialize/deserialize';
export { serializeError } from './error-toolkit/serialize/serialize';
