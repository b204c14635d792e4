// Finds the classes that may be errors. A wrong yes costs a few bytes, because the helpers check again at run time.
import type { NodePath, types as t } from '@babel/core';
import { type Spot, walkSpots } from '../spots';
import { bare, propertyName, type Types } from '../syntax';
import { variableName } from './choices';
import { constructorOf, mayReturnObject } from './constructor';
import { ERROR_NAME, namesOf } from './names';

type Scope = NodePath['scope'];

/**
 * `known` is a class that the file shows to descend from a built-in error, and `plain` one that does so through no
 * constructor, its own included. For a `foreign` class, `super()` or the constructor may give anything.
 */
export type Lineage = 'plain' | 'known' | 'foreign';

const FORMAT_1_BASE = 'errorBaseV1';
const HOLDER =
  /^(VariableDeclarat(or|ion)|AssignmentExpression|ExpressionStatement|Export\w+Declaration|ObjectProperty)$/;
const BUILT_IN = /^(Aggregate|Eval|Range|Reference|Suppressed|Syntax|Type|URI)?Error$/;

function isAmbient(spot: Spot | undefined): boolean {
  return !!spot && (('declare' in spot.node && !!spot.node.declare) || isAmbient(spot.parent));
}

/** Every class with a parent, inner ones first. */
export function derivedClasses(t: Types, program: NodePath<t.Program>): NodePath<t.Class>[] {
  const classes: NodePath<t.Class>[] = [];
  walkSpots(t, program, {
    exit(spot) {
      const { node } = spot;
      if ('superClass' in node && node.superClass && !isAmbient(spot)) classes.push(spot.path as NodePath<t.Class>);
    },
  });
  return classes;
}

/** The comment may stand before the class, or before the declaration, assignment or export that holds it. */
function hasErrorComment(path: NodePath): boolean {
  const isMark = ({ type, value }: t.Comment): boolean =>
    type === 'CommentBlock' && /(^|[\s*])@error(?![\w-])/.test(value);
  if (path.node.leadingComments?.some(isMark)) return true;
  const holder = path.parentPath;
  return !!holder && HOLDER.test(holder.type) && hasErrorComment(holder);
}

/** The name that a binding has where it comes from: `a` in `import { a as b }` and in `const { a: b } = ...`. */
function originalName(name: string, scope: Scope): string | undefined {
  const source = scope.getBinding(name)?.path.node;
  if (source?.type === 'ImportSpecifier')
    return source.imported.type === 'Identifier' ? source.imported.name : source.imported.value;
  if (source?.type !== 'VariableDeclarator') return undefined;
  if (source.id.type === 'ObjectPattern') {
    for (const property of source.id.properties) {
      if (property.type !== 'ObjectProperty' || property.key.type !== 'Identifier') continue;
      if (property.value.type === 'Identifier' && property.value.name === name) return property.key.name;
    }
  }
  const init = source.init && bare(source.init);
  return init?.type === 'MemberExpression' ? propertyName(init) : undefined;
}

/** The class that a declaration or a variable gives. */
function classOf(source: NodePath): NodePath<t.Class> | undefined {
  const value = source.isVariableDeclarator() && source.get('id').isIdentifier() ? source.get('init') : source;
  return value.isClass() ? value : undefined;
}

/** Format 2 extends `repair.base`, under whatever name a minifier gave it, and calls `repair.finish`. */
function isRepaired({ node, scope }: NodePath<t.Class>): boolean {
  const parent = bare(node.superClass as t.Node);
  if (parent.type === 'MemberExpression' && propertyName(parent) === 'base') {
    const repair = scope.getBinding(variableName(parent.object) ?? '');
    return !!repair?.referencePaths.some(
      ({ parent: use }) => use.type === 'MemberExpression' && propertyName(use) === 'finish',
    );
  }
  if (parent.type !== 'CallExpression') return false;
  let callee = bare(parent.callee);
  // CommonJS output calls an import as `(0, helpers.name)(...)`.
  if (callee.type === 'SequenceExpression') callee = callee.expressions[callee.expressions.length - 1];
  if (callee.type === 'MemberExpression') return propertyName(callee) === FORMAT_1_BASE;
  return callee.type === 'Identifier' && originalName(callee.name, scope) === FORMAT_1_BASE;
}

/** Answers for one file, and remembers what it found, so that a long chain of parents is followed once. */
export class Recogniser {
  readonly #likely = new Map<t.Node, boolean>();
  readonly #lineages = new Map<t.Node, Lineage>();

  constructor(private readonly t: Types) {}

  needsRepair(path: NodePath<t.Class>): boolean {
    return path.node.superClass?.type !== 'NullLiteral' && !isRepaired(path) && this.#isLikely(path);
  }

  lineageOf({ node, scope }: NodePath<t.Class>): Lineage {
    return remembered(this.#lineages, node, 'foreign', () => {
      const name = variableName(node.superClass);
      if (name === undefined || mayReturnObject(this.t, node)) return 'foreign';
      const binding = scope.getBinding(name);
      const parent = binding?.constant ? classOf(binding.path) : undefined;
      // A decorator may put anything in a class's place.
      if (binding ? !parent || parent.node.decorators?.length : !BUILT_IN.test(name)) return 'foreign';
      const inherited = parent ? this.lineageOf(parent) : 'plain';
      return inherited === 'plain' && constructorOf(node) ? 'known' : inherited;
    });
  }

  #isLikely(path: NodePath<t.Node | null | undefined>): boolean {
    return !!path.node && remembered(this.#likely, path.node, false, () => this.#examine(path as NodePath));
  }

  #examine(path: NodePath): boolean {
    if (bare(path.node) !== path.node) return this.#isLikely(path.get('expression') as NodePath);
    if (path.isClass()) {
      if (!path.node.superClass) return false;
      const parent = path.get('superClass') as NodePath;
      const { source, variable } = namesOf(path);
      return ERROR_NAME.test(variable ?? source ?? '') || hasErrorComment(path) || this.#isLikely(parent);
    }
    if (path.isIdentifier()) {
      const { name } = path.node;
      if (ERROR_NAME.test(name) || ERROR_NAME.test(originalName(name, path.scope) ?? '')) return true;
      const source = path.scope.getBinding(name)?.path;
      if (source?.isVariableDeclarator()) return source.get('id').isIdentifier() && this.#isLikely(source.get('init'));
      return !!source?.isClass() && this.#isLikely(source);
    }
    if (path.isMemberExpression()) return ERROR_NAME.test(propertyName(path.node) ?? '');
    // Compilers keep a decorated class's parent in a variable.
    if (path.isAssignmentExpression()) return this.#isLikely(path.get('right'));
    if (!path.isCallExpression()) return false;
    // `mixin(Error)`, `defineError(...)`, `Class.extend(Error, {...})` and `HttpError.extend({...})`.
    const callee = path.get('callee');
    const parts = [callee, ...path.get('arguments'), ...(callee.isMemberExpression() ? [callee.get('object')] : [])];
    return parts.some((part) => this.#isLikely(part));
  }
}

/** While a node is being examined its answer is `meanwhile`, which ends a cycle such as `var a = b, b = a`. */
function remembered<Answer>(
  answers: Map<t.Node, Answer>,
  node: t.Node,
  meanwhile: Answer,
  examine: () => Answer,
): Answer {
  if (!answers.has(node)) answers.set(node, meanwhile).set(node, examine());
  return answers.get(node) as Answer;
}
