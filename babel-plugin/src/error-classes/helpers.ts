// Reaches the runtime's helpers, which runtime/src/errors/class-syntax describes: by an import, or by a copy in the file.
import type { BabelFile, ConfigAPI, NodePath, types as t, template } from '@babel/core';
import INLINE from '../../../runtime/src/errors/class-syntax/inline.json';
import { HelperImports } from '../helper-import';
import { moduleKindOf } from '../module-kind';
import { Names } from '../names';
import type { Options } from '../options';
import type { Types } from '../syntax';

export type Api = Pick<ConfigAPI, 'version'> & { types: Types; template: typeof template };
export type Helper = keyof typeof INLINE;
export type CallHelper = (helper: Helper, ...args: t.Expression[]) => t.CallExpression;

const ENTRIES: Record<Helper, string> = {
  errorRepairV2: 'classwright/helpers/error',
  foreignRepairV2: 'classwright/helpers/foreign-error',
  errorFieldV2: 'classwright/helpers/error-members',
  errorHasInstanceV2: 'classwright/helpers/error-members',
};

/** What a copy of a helper uses, and so what the file must not declare. */
const GLOBALS = ['Error', 'Object', 'Reflect', 'Symbol'];

/** Where the helpers for a class come from: an import, a copy at the end of a body, or a copy in the call itself. */
export type Home = 'import' | 'call' | t.Program | t.BlockStatement;

const parsed = new Map<Helper, t.FunctionDeclaration>();

export class Helpers {
  readonly names: Names;
  private readonly imports: HelperImports;
  private readonly copies = new Map<t.Program | t.BlockStatement, Set<Helper>>();
  private readonly topHome: Home;
  private readonly canCopy: boolean;

  constructor(
    private readonly api: Api,
    file: BabelFile,
    options: Options,
  ) {
    this.names = new Names(file.path.scope);
    this.imports = new HelperImports(api.types, file, [], this.names);
    this.topHome = options.helpers === 'inline' || moduleKindOf(file) === 'unknown' ? file.path.node : 'import';
    this.canCopy = !GLOBALS.some((name) => file.path.scope.hasReference(name));
  }

  /** A function may be hoisted above the imports, or sent elsewhere as text, so it holds its own copy. */
  homeOf(path: NodePath): Home | undefined {
    const part = path.find(({ parentPath, key }) => !!parentPath?.isFunction() && key !== 'key');
    const home = !part ? this.topHome : part.isBlockStatement() ? part.node : 'call';
    return home === 'import' || this.canCopy ? home : undefined;
  }

  callerFor(home: Home, { scope }: NodePath): CallHelper {
    const t = this.api.types;
    const reference = (helper: Helper): t.Expression => {
      if (home === 'import') return this.imports.reference(ENTRIES[helper], helper, scope.getProgramParent());
      if (home === 'call') return { ...this.copyOf(helper), type: 'FunctionExpression', id: null };
      this.copies.set(home, (this.copies.get(home) ?? new Set<Helper>()).add(helper));
      return this.localFor(helper);
    };
    return (helper, ...args) => t.callExpression(reference(helper), args);
  }

  /** Adds the imports and the copies that were called. */
  finish(): void {
    for (const [{ body }, helpers] of this.copies)
      body.push(...[...helpers].sort().map((helper) => ({ ...this.copyOf(helper), id: this.localFor(helper) })));
    this.imports.finish();
  }

  private localFor(helper: Helper): t.Identifier {
    return this.api.types.identifier(this.names.for(`copy ${helper}`, helper));
  }

  private copyOf(helper: Helper): t.FunctionDeclaration {
    const original = parsed.get(helper) ?? (this.api.template.statement.ast(INLINE[helper]) as t.FunctionDeclaration);
    parsed.set(helper, original);
    return this.api.types.cloneNode(original);
  }
}
