// What compiled code imports. Published packages call these, so each keeps its name and its behaviour for good.
export { compiled } from './compiled/compiled';
