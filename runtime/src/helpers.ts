// What compiled code imports. Published packages call these, so each keeps its name and its behaviour for good.

export { errorBaseV1, errorClassV1, errorCreatedV1, errorFieldV1 } from './errors/class-syntax/format-1';
export { compiled } from './features/linking/format-1';
