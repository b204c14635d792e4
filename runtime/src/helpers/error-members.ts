// What repaired classes import. Published packages call it, so each export keeps its name and its behaviour for good.
export { errorFieldV2, errorHasInstanceV2 } from '../errors/class-syntax/members';
