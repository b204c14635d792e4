export { defineError } from './errors/define/define-error';
export { getError } from './errors/define/registry';
export { fullStack } from './errors/full-stack';
export { printf } from './errors/printf';
export { deserializeError } from './errors/serialize/deserialize';
export { serializeError } from './errors/serialize/serialize';
