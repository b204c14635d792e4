// What repaired classes import. Published packages call it, so each export keeps its name and its behaviour for good.
export { foreignRepairV2 } from '../errors/class-syntax/foreign';
