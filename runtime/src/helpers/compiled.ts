export { compiledV2 } from '../kernel/link/format-2';
