// Recognises, checks and lowers each definition in a file.
import type { BabelFile, types as t } from '@babel/core';
import { label } from '../../runtime/src/reject';
import { checkCall, checkDefinition, roleOf } from './check';
import { buildError, type Diagnostic, NotLowered } from './diagnostics';
import { HelperImports } from './helper-import';
import { Links } from './links';
import { lowerDefinition } from './lower';
import { dataOf, type Members, readMembers } from './members';
import { Names } from './names';
import type { Options } from './options';
import { HELPERS, PACKAGE, type Step } from './recognise';
import { type Site, type Survey, surveyProgram } from './survey';
import { bare, stringOf, type Types } from './syntax';

/** Published as `metadata.classwright.definitions`. */
export interface DefinitionReport {
  name: string | undefined;
  kind: 'class' | 'trait' | 'interface';
  line: number;
  column: number;
  lowered: boolean;
  reason?: string;
}

/** Lowered code nests deeper than its source, and SWC 1.15 cannot read back much more. Both plugins keep to the same limit. */
const MAX_NESTING = 16;

function definitionName(step: Step | undefined, read: Members | undefined): string | undefined {
  const own = read?.members.find((member) => member.key === '__name');
  const value = own && dataOf(own);
  return step?.chain.name || (value && stringOf(value)) || undefined;
}

class FileLowering {
  readonly problems: Diagnostic[] = [];
  readonly reports: DefinitionReport[] = [];
  /** Where lowered definitions now stand. */
  readonly lowered: { call: t.CallExpression; at: number }[] = [];
  readonly names: Names;
  readonly imports: HelperImports;

  constructor(
    private readonly t: Types,
    file: BabelFile,
    private readonly options: Options,
    private readonly aliases: Survey['aliases'],
  ) {
    this.names = new Names(file.path.scope);
    this.imports = new HelperImports(t, file, options.replaces, this.names);
  }

  handle(site: Site): void {
    const { call, step } = site;
    const argument = step ? call.arguments[step.definitionAt ?? -1] : call.arguments.at(-1);
    const object = argument && bare(argument);
    const read = object?.type === 'ObjectExpression' ? readMembers(object) : undefined;
    const name = definitionName(step, read);

    const callProblem = step && checkCall(call, step, name);
    const problems = [
      ...(callProblem ? [callProblem] : []),
      ...(step && read ? checkDefinition(call, step, read, name) : []),
    ];
    if (this.options.invalid === 'error') this.problems.push(...problems);
    if (!object) return;

    const kind = step ? roleOf(step.chain.entry) : 'class';
    const start = call.loc?.start;
    const report: DefinitionReport = {
      name,
      kind,
      line: start?.line ?? 0,
      column: (start?.column ?? -1) + 1,
      lowered: false,
    };
    this.reports.push(report);
    if (problems.length) report.reason = `it is invalid: ${problems[0].text}`;
    else if (kind === 'interface') report.reason = 'an interface has nothing to lower';
    else {
      const obstacle = this.lower(site, object, read, name);
      report.lowered = !obstacle;
      if (!obstacle) return;
      report.reason = obstacle.reason;
      const text = `${label(name)} cannot be lowered, because ${obstacle.reason}; change that, or set uncompiled to "allow"`;
      if (this.options.uncompiled === 'error') this.problems.push({ code: 'NOT_LOWERED', text, node: obstacle.node });
    }
  }

  private lower(
    { call, scope, step, depth, isDroppable }: Site,
    object: t.Node,
    read: Members | undefined,
    name: string | undefined,
  ): NotLowered | undefined {
    const { t, names, aliases } = this;
    if (step?.definitionAt === undefined)
      return new NotLowered(
        'this file does not show that its base is a Classwright class, as Class.extend(Base, {...}) would',
        call.callee,
      );
    if (!read) return new NotLowered('it is not an object literal', object);
    if (depth >= MAX_NESTING) return new NotLowered(`it is nested in ${MAX_NESTING} other definitions`, call.callee);
    if (read.obstacle) return read.obstacle;
    const { members } = read;
    try {
      const args = lowerDefinition({
        t,
        links: new Links(t, names, depth),
        aliases,
        members,
        name,
        isTrait: step.chain.entry === 'Trait',
      });
      const compiled = t.callExpression(this.imports.reference(HELPERS, 'compiled', scope), args);
      compiled.loc = object.loc;
      call.arguments[step.definitionAt] = compiled;
      this.lowered.push({ call, at: step.definitionAt });
      if (isDroppable && !members.some((member) => member.name === '__init')) {
        for (const pure of [call, compiled]) t.addComment(pure, 'leading', '#__PURE__');
      }
      return undefined;
    } catch (error) {
      if (error instanceof NotLowered) return error;
      throw error;
    }
  }
}

function redirect(source: t.Node): void {
  if (source.type === 'TemplateLiteral') source.quasis[0].value = { raw: PACKAGE, cooked: PACKAGE };
  else Object.assign(source, { value: PACKAGE, extra: undefined });
}

export function lowerLanguage(t: Types, file: BabelFile, options: Options): DefinitionReport[] {
  const { sites, aliases, replaced } = surveyProgram(file.path, options.replaces);
  const lowering = new FileLowering(t, file, options, aliases);
  for (const site of sites) lowering.handle(site);
  if (lowering.problems.length) throw buildError(file, lowering.problems);
  for (const source of replaced) redirect(source);

  if (lowering.lowered.length) {
    // Babel caches paths and scopes by node. Fresh nodes keep later plugins from meeting stale ones.
    for (const { call, at } of lowering.lowered.reverse()) call.arguments[at] = t.cloneNode(call.arguments[at]);
    lowering.imports.finish();
  }
  return lowering.reports;
}
