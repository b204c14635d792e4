import type { Blueprint } from './blueprint';
import type { Dialect } from './choices';
import { buildHierarchy, isTrait } from './hierarchy';
import { writeSteps } from './steps';

export interface Program {
  /** A function expression that takes a recorder `t` and its `log`. It needs the language's entry points in scope. */
  source: string;
  /** Whether ease.js must agree too. */
  portable: boolean;
  /** How many of its top-level definitions the plugins must lower. */
  lowerable: number;
  /** False if a definition breaks a rule on purpose. */
  valid: boolean;
  forms: Set<string>;
}

/** In ease.js, a name that a caller adds is not shared with methods above a plain base, nor seen by a trait with a base. */
function addsNameAboveBase(source: string, forms: Set<string>): boolean {
  const adding = [
    'step: write',
    'step: store a function',
    'other receiver: another instance',
    'other receiver: kept view',
  ];
  return /function Plain|Trait\.extend/.test(source) && adding.some((form) => forms.has(form));
}

export function writeProgram(blueprint: Blueprint, without: readonly string[] = []): Program {
  const { portable, strict } = blueprint;
  const hasEasejsTraits = portable && blueprint.definitions.some((_, index) => isTrait(blueprint.definitions, index));
  const dialect: Dialect = { beyondEasejs: !portable, hasEasejsTraits, isStrict: strict, without, used: new Set() };
  const hierarchy = buildHierarchy(blueprint.definitions, dialect);
  const lines = [
    ...(strict ? ["'use strict';"] : []),
    ...hierarchy.statements,
    't.defined();',
    ...writeSteps(hierarchy, blueprint.steps, dialect),
  ];
  const definitions = [...hierarchy.classes, ...hierarchy.traits];
  const source = `async function (t, log) {\n${lines.join('\n')}\n}`;
  return {
    source,
    portable: portable && !addsNameAboveBase(source, dialect.used),
    lowerable: definitions.filter(({ leftAlone }) => !leftAlone).length,
    valid: !definitions.some(({ isInvalid }) => isInvalid),
    forms: dialect.used,
  };
}
