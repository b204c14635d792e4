// What repaired classes import. Published packages call it, so each export keeps its name and its behaviour for good.
export { errorRepairV2 } from '../errors/class-syntax/known';
