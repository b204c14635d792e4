import { type Features, label } from '../../kernel/features';
import type { Finish, Member, Shape } from '../../kernel/records';
import { refuse } from '../../refusals/refuse';
import { checkParameterCount, checkReplacementArity } from './arity';
import { checkArgumentCount, checkEntryCall, checkExtendCall, checkSource, refuseMissingDefinition } from './calls';
import { refuseKeyword } from './keywords';
import { checkDemand, checkMember } from './overriding';
import refusals from './refusals.json';
import { checkDeclarations } from './rules';

/** Constructors and field initialisers nest once per ancestor, so depth is bounded by the call stack. */
const MAX_ANCESTORS = 1000;

function checkPlacedMember(member: Member): void {
  checkMember(member);
  checkReplacementArity(member);
}

function checkCompleteClass(shape: Shape, finish: Finish): void {
  const owner = label(shape.name);
  const left = shape.unimplemented;
  if (shape.depth > MAX_ANCESTORS) refuse(refusals, 'TOO_DEEP', owner, MAX_ANCESTORS);
  if (finish === 'abstract') {
    if (!left.length) refuse(refusals, 'NOTHING_ABSTRACT', owner);
  } else if (left.length && finish !== 'stage') refuse(refusals, 'ABSTRACT_LEFT', owner, left[left.length - 1].name);
}

export const checks: Features['checks'] = {
  entryCall: checkEntryCall,
  extendCall: checkExtendCall,
  argumentCount: checkArgumentCount,
  missingDefinition: refuseMissingDefinition,
  source: checkSource,
  unknownKeyword: refuseKeyword,
  declarations: checkDeclarations,
  demand: checkDemand,
  parameters: checkParameterCount,
  member: checkPlacedMember,
  completeClass: checkCompleteClass,
};
