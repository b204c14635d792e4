// All that is decided about a class, before the tree changes.
import type { NodePath, types as t } from '@babel/core';
import {
  IS_RETURNED,
  NAMES_ITS_ERRORS,
  NAMES_ITSELF,
  PARENT_IS_MADE,
} from '../../../runtime/src/errors/class-syntax/flags';
import { bare, propertyName, type Types } from '../syntax';
import { type Choices, namesItsErrors, variableName } from './choices';
import { canWrap, hasEffects, isDecorated } from './definition';
import type { Helpers, Home } from './helpers';
import { isReturned, memberName, type Names, namesOf } from './names';
import { mustStayDeclaration } from './placing';
import type { Lineage } from './recognise';

export interface Plan {
  path: NodePath<t.Class>;
  home: Home;
  names: Names;
  /** The runtime's flags for `finish`. */
  flags: number;
  lineage: Lineage;
  mustStay: boolean;
  /** Whether a bundler may drop the class when nothing uses it. */
  isDroppable: boolean;
  /** Its own `static [Symbol.hasInstance]`. */
  instanceTest: t.ClassMethod | undefined;
}

function isMadeByCall(parent: t.Node): boolean {
  return parent.type === 'CallExpression' && variableName(parent.callee) !== 'require';
}

function isHasInstance(member: t.Node): member is t.ClassMethod {
  const key = 'key' in member ? bare(member.key) : undefined;
  if (key?.type !== 'MemberExpression' || member.type !== 'ClassMethod' || member.kind !== 'method') return false;
  return variableName(key.object) === 'Symbol' && propertyName(key) === 'hasInstance';
}

/** Gives nothing for a class that cannot be repaired without changing what it means. */
export function planRepair(
  t: Types,
  path: NodePath<t.Class>,
  lineage: Lineage,
  choices: Choices,
  helpers: Helpers,
): Plan | undefined {
  const { node } = path;
  const names = namesOf(path);
  const home = helpers.homeOf(path);
  const mustStay = mustStayDeclaration(path);
  if (!home || names.isInferredLate || (mustStay ? !node.id : !canWrap(t, node))) return undefined;

  const variable = names.variable ?? names.source ?? '';
  if (choices.renamed.has(variable)) names.source = undefined;
  const statics = node.body.body.filter(
    (member) => 'static' in member && member.static && !(member as t.ClassProperty).declare,
  );
  const flags =
    (statics.some((member) => memberName(member) === 'name') ? NAMES_ITSELF : 0) |
    (namesItsErrors(choices, variable, lineage === 'foreign') ? NAMES_ITS_ERRORS : 0) |
    (isMadeByCall(bare(node.superClass as t.Node)) ? PARENT_IS_MADE : 0) |
    (isReturned(path, names.variable) ? IS_RETURNED : 0);
  return {
    path,
    home,
    names,
    flags,
    // A stack that a constructor assigns has to be looked at, as a foreign parent's does.
    lineage: choices.setsStack && lineage === 'known' ? 'foreign' : lineage,
    mustStay,
    isDroppable: !hasEffects(t, node),
    instanceTest: isDecorated(node) ? undefined : statics.findLast(isHasInstance),
  };
}
