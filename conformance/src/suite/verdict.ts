import { stripVTControlCharacters } from 'node:util';
import type { Outcome } from '../engines/engine';
import type { Fixture, Rejects } from './fixture';

export interface Thrown {
  name?: string;
  message: string;
  code?: string;
  stack?: string;
}

/** What realm/assert.js reports. */
export interface FixtureReport {
  assertions: number;
  warnings: string[];
  failure?: Thrown;
  thrown?: Thrown;
}

function describe({ name, message, code, stack }: Thrown): string {
  const frames = (stack ?? '')
    .split('\n')
    .filter((line) => /^\s+at |@/.test(line) && !/src.realm.|node:|start\.js/.test(line));
  return [`${name ?? 'thrown'}: ${message}${code ? ` [${code}]` : ''}`, ...frames.slice(0, 3)].join('\n');
}

/** Why a run of the fixture fails; nothing if it passes. */
export function runProblem({ rejects }: Fixture, outcome: Outcome<FixtureReport>): string | undefined {
  if ('crash' in outcome) return outcome.crash;
  const { assertions, warnings, failure, thrown } = outcome.result;
  if (failure) return describe(failure);
  if (rejects)
    return thrown ? rejectionProblem(rejects, thrown) : 'expected a rejection, but the fixture ran to its end';
  if (thrown) return describe(thrown);
  if (warnings.length > 0) return `unexpected warning: ${warnings[0]}`;
  return assertions === 0 ? 'the fixture asserted nothing' : undefined;
}

function rejectionProblem({ code, type, contains }: Rejects, thrown: Thrown): string | undefined {
  // The runtime stops at the first problem, so only a fixture with one problem knows which words it will use.
  const missing = code.length > 1 ? undefined : contains.find((words) => !thrown.message.includes(words));
  if (code.length > 0 && !code.includes(thrown.code ?? ''))
    return `expected ${code.join(' or ')}, got ${describe(thrown)}`;
  if (type && thrown.name !== type) return `expected a ${type}, got ${describe(thrown)}`;
  return missing && `expected "${missing}" in the message of ${describe(thrown)}`;
}

/** SWC wraps long messages and draws a rule beside them. */
function unwrapped(message: string): string {
  return message.replace(/\n\s*[|│] /g, ' ').replace(/\s+/g, ' ');
}

/** Why a build error is not the one that the fixture expects; `raw` is what the runtime alone threw. */
export function buildErrorProblem(
  { code, contains }: Rejects,
  error: string,
  raw: Thrown | undefined,
): string | undefined {
  const message = stripVTControlCharacters(error);
  const expected = [...code.map((each) => `[${each}]`), ...contains, ...(raw ? [`${raw.message} [${raw.code}]`] : [])];
  const missing = expected.find((words) => !unwrapped(message).includes(unwrapped(words)));
  if (missing) return `expected "${missing}" in the build error:\n${message}`;
  const hasCodeFrame = /^[\s>]*\d+ [|│]/m.test(message);
  return code.length > 0 && !hasCodeFrame ? `the build error has no code frame:\n${message}` : undefined;
}
