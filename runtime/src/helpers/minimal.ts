// What the output of `runtime: "minimal"` calls. It lists the features that it needs.
export { outlined as compiledV2 } from '../kernel/compiled/outline';
