// One pass over the file, which finds all that needs Babel's scopes before any node is changed.
import type { NodePath, types as t } from '@babel/core';
import { KEYWORDS } from '../../runtime/src/kernel/flags';
import { type Base, isWrittenOnce, Recogniser, type Step } from './recognise';
import type { ModuleName } from './replaces';
import { type Spot, walkSpots } from './spots';
import { bare, keyName, propertyName, stringOf, type Types } from './syntax';

export interface Site {
  call: t.CallExpression;
  scope: NodePath['scope'];
  /** Missing for `x.extend({ 'private a': ... })` on an imported `x`, which is reported but never changed. */
  step: Step | undefined;
  base: Base;
  /** How many other definitions enclose it. */
  depth: number;
  /** Whether it only initialises a top-level binding, so that a bundler may drop it when that is unused. */
  isDroppable: boolean;
}

export interface Survey {
  sites: Site[];
  aliases: Map<t.Node, t.Node[]>;
  modules: ModuleName[];
}

const KEYWORDED_KEY = new RegExp(`^((${KEYWORDS.replaceAll(' ', '|')})\\s+)+\\S+$`);
const QUOTED_KEYWORD = new RegExp(`['"](${KEYWORDS.replaceAll(' ', '|')})\\s`);

/** Whether a file's text could hold a call that `looksLikeDefinition`. */
export function mayLookLikeDefinition(code: string): boolean {
  return code.includes('.extend(') && QUOTED_KEYWORD.test(code);
}

function looksLikeDefinition(call: t.CallExpression): boolean {
  const callee = bare(call.callee);
  const last = call.arguments.at(-1);
  const object = last && bare(last);
  if (callee.type !== 'MemberExpression' || propertyName(callee) !== 'extend' || object?.type !== 'ObjectExpression')
    return false;
  return object.properties.some(
    (member) => member.type !== 'SpreadElement' && KEYWORDED_KEY.test(keyName(member) ?? ''),
  );
}

/** A bundler drops the callee of a pure call with it, so that must not hide any work. */
function isInert(expression: t.Node): boolean {
  const node = bare(expression);
  if (node.type === 'MemberExpression') return !node.computed && isInert(node.object);
  if (node.type !== 'CallExpression') return node.type === 'Identifier' || node.type === 'StringLiteral';
  return (
    isInert(node.callee) &&
    node.arguments.every((argument) => bare(argument).type !== 'CallExpression' && isInert(argument))
  );
}

function topLevelValues(program: t.Program): Set<t.Node> {
  const values = new Set<t.Node>();
  for (const statement of program.body) {
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (declaration?.type === 'ExportDefaultDeclaration') values.add(bare(declaration.declaration));
    if (declaration?.type !== 'VariableDeclaration') continue;
    for (const { init } of declaration.declarations) if (init) values.add(bare(init));
  }
  return values;
}

function importedName(specifier: t.ImportDeclaration['specifiers'][number]): string | undefined {
  if (specifier.type !== 'ImportSpecifier') return undefined;
  return specifier.imported.type === 'Identifier' ? specifier.imported.name : specifier.imported.value;
}

/** What `parent` takes from the result of a `require`, if it shows that. */
function takenNames(parent: t.Node): ModuleName['names'] {
  if (parent.type === 'MemberExpression') return [propertyName(parent)];
  if (parent.type !== 'VariableDeclarator' || parent.id.type !== 'ObjectPattern') return undefined;
  return parent.id.properties.map((property) => (property.type === 'ObjectProperty' ? keyName(property) : undefined));
}

/** The references to a `var x = this` that is never reassigned. */
function aliasReferences(node: t.VariableDeclarator, spot: Spot): t.Node[] | undefined {
  if (!node.init || bare(node.init).type !== 'ThisExpression' || node.id.type !== 'Identifier') return undefined;
  const binding = spot.getBinding(node.id.name);
  if (binding?.path.node !== node || !isWrittenOnce(binding)) return undefined;
  const references = binding.referencePaths.map((reference) => reference.node);
  return references.every((reference) => reference.type === 'Identifier') ? references : undefined;
}

function sitesAmong(calls: Spot[], recogniser: Recogniser, topLevel: Set<t.Node>): Site[] {
  const sites: Site[] = [];
  const definitions = new Set<Spot>();
  const chained = new Set<t.Node>();
  for (const spot of calls) {
    const call = spot.node as t.CallExpression;
    const step = recogniser.stepOf(call, spot);
    if (step?.definitionAt !== undefined) definitions.add(spot);
    if (step?.on === 'open') chained.add(bare((bare(call.callee) as t.MemberExpression).object));
    const argument = step?.definitionAt === undefined ? undefined : call.arguments[step.definitionAt];
    if (chained.has(call) || (argument && recogniser.meaningOf(argument, spot)?.is === 'lowered')) continue;
    if (!step && !(looksLikeDefinition(call) && recogniser.meaningOf(call, spot)?.is === 'imported')) continue;
    const base = step ? recogniser.baseOf(call, step, spot) : 'foreign';
    let depth = 0;
    for (let outer = spot.parent; outer; outer = outer.parent) if (definitions.has(outer)) depth++;
    sites.push({
      call,
      scope: spot.path.scope,
      step,
      base,
      depth,
      isDroppable: topLevel.has(call) && isInert(call.callee),
    });
  }
  return sites;
}

export function surveyProgram(t: Types, program: NodePath<t.Program>, replaces: string[]): Survey {
  const recogniser = new Recogniser(replaces);
  const aliases: Survey['aliases'] = new Map();
  const modules: ModuleName[] = [];
  const calls: Spot[] = [];
  const noteSource = (node: t.Node | null | undefined, isOwn = false, names?: ModuleName['names']): void => {
    if (node && stringOf(node) !== undefined) modules.push({ node: bare(node), isOwn, names });
  };

  for (const node of program.node.body) {
    if (node.type === 'ImportDeclaration' || node.type === 'TSImportEqualsDeclaration')
      recogniser.noteImport(node, program.scope);
    if (node.type === 'TSImportEqualsDeclaration' && node.moduleReference.type === 'TSExternalModuleReference')
      noteSource(node.moduleReference.expression, true);
    else if (node.type === 'ImportDeclaration') noteSource(node.source, true, node.specifiers.map(importedName));
    else if ('source' in node) noteSource(node.source);
  }
  function enter(spot: Spot): void {
    const { node } = spot;
    if (node.type === 'VariableDeclarator') {
      recogniser.noteDeclarator(node, spot);
      const references = aliasReferences(node, spot);
      if (references) aliases.set(node, references);
    } else if (node.type === 'ImportExpression') noteSource(node.source);
    else if (node.type === 'CallExpression') {
      const { callee } = node;
      const parent = (spot.parent as Spot).node;
      if (callee.type === 'Import') noteSource(node.arguments[0]);
      else if (callee.type === 'Identifier' && callee.name === 'require' && !spot.getBinding('require'))
        noteSource(node.arguments[0], /^(VariableDeclarator|MemberExpression)$/.test(parent.type), takenNames(parent));
      calls.push(spot);
    }
  }
  walkSpots(t, program, { enter });
  // Only now are all bindings known: a function may use one that is declared below it.
  return { sites: sitesAmong(calls, recogniser, topLevelValues(program.node)), aliases, modules };
}
