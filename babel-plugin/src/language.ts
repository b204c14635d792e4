// Recognises, checks and lowers each definition in a file.
import type { BabelFile, types as t } from '@babel/core';
import { label } from '../../runtime/src/kernel/features';
import * as build from './build';
import { checkCall, checkDefinition, roleOf } from './check';
import { buildError, type Diagnostic, NotLowered } from './diagnostics';
import { HelperImports } from './helper-import';
import { Links } from './links';
import { type Lowered, lowerDefinition } from './lower';
import { dataOf, type Members, readMembers } from './members';
import { Names } from './names';
import { isUncompiledMethod, Needs } from './needs';
import type { Options } from './options';
import { COMPILED_ENTRY, HELPERS, MINIMAL_ENTRY, type Step } from './recognise';
import { redirectImports } from './replaces';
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
  /** Whether the file can do without the part of the runtime that reads and runs uncompiled code. */
  isAllCompiled = true;
  private readonly needs: Needs | undefined;
  readonly names: Names;
  readonly imports: HelperImports;

  constructor(
    private readonly t: Types,
    private readonly file: BabelFile,
    private readonly options: Options,
    private readonly aliases: Survey['aliases'],
  ) {
    this.needs = options.runtime === 'minimal' ? new Needs(options.es3) : undefined;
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
    if (problems.length) this.isAllCompiled = false;
    // With no definition at all, as in `Parent.extend()`, there is no compiled code to build the class from.
    if (!object && step?.step === 'extend' && step.chain.entry !== 'Interface') this.isAllCompiled = false;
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
      this.isAllCompiled = false;
      report.reason = obstacle.reason;
      const text = `${label(name)} cannot be lowered, because ${obstacle.reason}; change that, or set uncompiled to "allow"`;
      if (this.options.uncompiled === 'error') this.problems.push({ code: 'NOT_LOWERED', text, node: obstacle.node });
    }
  }

  finish(): void {
    const { plugins, presets, ast } = this.file.opts;
    // Renewing Babel's scopes costs more than all the lowering. Only other plugins, or whoever takes the tree, read them.
    if (plugins?.length === 1 && !presets?.length && !ast) {
      this.imports.write();
      this.file.path.skip();
      return;
    }
    // Babel caches paths and scopes by node. Fresh nodes keep later plugins from meeting stale ones.
    for (const { call, at } of this.lowered.reverse()) call.arguments[at] = this.t.cloneNode(call.arguments[at]);
    this.imports.finish();
  }

  private lower(
    site: Site,
    object: t.Node,
    read: Members | undefined,
    name: string | undefined,
  ): NotLowered | undefined {
    const { t, names, aliases } = this;
    const { call, scope, step, depth, isDroppable } = site;
    if (step?.definitionAt === undefined)
      return new NotLowered(
        'this file does not show that its base is a Classwright class, as Class.extend(Base, {...}) would',
        call.callee,
      );
    if (!read) return new NotLowered('it is not an object literal', object);
    if (depth >= MAX_NESTING) return new NotLowered(`it is nested in ${MAX_NESTING} other definitions`, call.callee);
    if (read.obstacle) return read.obstacle;
    const { members } = read;
    const links = new Links(names, depth);
    const isTrait = step.chain.entry === 'Trait';
    let lowered: Lowered;
    try {
      lowered = lowerDefinition({ t, links, aliases, object: object as t.ObjectExpression, members, name, isTrait });
    } catch (error) {
      if (error instanceof NotLowered) return error;
      throw error;
    }
    const { outline, factory, values, findings } = lowered;
    const compiled = build.call(
      this.imports.reference(this.needs ? MINIMAL_ENTRY : COMPILED_ENTRY, 'compiledV2', scope),
      outline,
      factory,
    );
    const features = this.needs?.of(site, members, links, findings) ?? [];
    if (values.length || features.length) compiled.arguments.push(build.array(values));
    if (features.length)
      compiled.arguments.push(
        build.array(features.map((feature) => this.imports.reference(`${HELPERS}/features`, `${feature}V2`, scope))),
      );
    if (members.some(isUncompiledMethod)) this.isAllCompiled = false;

    compiled.loc = object.loc;
    call.arguments[step.definitionAt] = compiled;
    this.lowered.push({ call, at: step.definitionAt });
    if (isDroppable && !members.some((member) => member.name === '__init')) {
      for (const pure of [call, compiled]) t.addComment(pure, 'leading', '#__PURE__');
    }
    return undefined;
  }
}

export function lowerLanguage(t: Types, file: BabelFile, options: Options): DefinitionReport[] {
  const { sites, aliases, modules } = surveyProgram(t, file.path, options.replaces);
  const lowering = new FileLowering(t, file, options, aliases);
  for (const site of sites) lowering.handle(site);
  if (lowering.problems.length) throw buildError(file, lowering.problems);
  redirectImports(modules, options, lowering.isAllCompiled);
  if (lowering.lowered.length) lowering.finish();
  return lowering.reports;
}
