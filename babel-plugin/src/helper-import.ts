// References to the exports of classwright/helpers and its narrow entries.
import type { BabelFile, NodePath, types as t } from '@babel/core';
import * as build from './build';
import { isModule } from './module-kind';
import { Names } from './names';
import { PACKAGE } from './recognise';
import { bare, mentions, propertyName, stringOf, type Types } from './syntax';

type Scope = NodePath['scope'];

/** babel-jest refuses a factory that uses a variable from outside it. */
function isJestFactory({ parent }: NodePath): boolean {
  const callee = parent.type === 'CallExpression' ? parent.callee : undefined;
  if (callee?.type !== 'MemberExpression' || propertyName(callee) !== 'mock') return false;
  return callee.object.type === 'Identifier' && callee.object.name === 'jest';
}

export class HelperImports {
  /** By module, the local name of each export. */
  private readonly locals = new Map<string, Map<string, string>>();
  private readonly standsAlone = new Map<t.Node, boolean>();

  /** `replaces` lists the modules that stand for the package. */
  constructor(
    private readonly t: Types,
    private readonly file: BabelFile,
    private readonly replaces: string[] = [],
    private readonly names: Names = new Names(file.path.scope),
  ) {}

  /**
   * An expression for the export `name` of `source`, for use in `scope`. A function that requires the package for itself
   * may be hoisted above the file's imports, or run apart from them, so it requires the helper too.
   */
  reference(source: string, name: string, scope: Scope): t.Expression {
    if (this.mayMove(scope)) return this.required(source, name);
    const locals = this.locals.get(source) ?? new Map<string, string>();
    this.locals.set(source, locals);
    const local = this.names.for(`${source} ${name}`, name.replace(/V\d+$/, ''));
    locals.set(name, local);
    return build.identifier(local);
  }

  /** Binds what was referred to, at the top of the file. Call it once the references are in the tree. */
  finish(): void {
    this.write();
    // Without this, TypeScript's import elision takes the new imports for unused.
    this.file.path.scope.crawl();
  }

  /** The same, but leaves Babel's scopes as they are. */
  write(): void {
    const { t, file } = this;
    const takesImport = this.locals.size > 0 && isModule(file);
    const statements = [...this.locals].map(([source, locals]): t.Statement => {
      const pairs = [...locals].sort(([a], [b]) => (a < b ? -1 : 1));
      if (takesImport) {
        const specifiers = pairs.map(([name, local]) => t.importSpecifier(t.identifier(local), t.identifier(name)));
        return t.importDeclaration(specifiers, t.stringLiteral(source));
      }
      const declarations = pairs.map(([name, local]) =>
        build.declarator(build.identifier(local), this.required(source, name)),
      );
      return { type: 'VariableDeclaration', kind: 'var', declarations };
    });
    file.path.node.body.unshift(...statements);
  }

  private required(source: string, name: string): t.Expression {
    return build.member(build.call(build.identifier('require'), build.string(source)), name);
  }

  private mayMove(scope: Scope): boolean {
    const outermost = scope.path.getAncestry().findLast((path) => path.isFunction());
    if (!outermost || scope.getBinding('require')) return false;
    const answer =
      this.standsAlone.get(outermost.node) ?? (isJestFactory(outermost) || this.requiresPackage(outermost));
    this.standsAlone.set(outermost.node, answer);
    return answer;
  }

  private requiresPackage({ node }: NodePath): boolean {
    const modules: (string | undefined)[] = [PACKAGE, ...this.replaces];
    return mentions(this.t, node, (call) => {
      if (call.type !== 'CallExpression' || call.arguments.length !== 1) return false;
      const isRequire = this.t.isIdentifier(bare(call.callee), { name: 'require' });
      return isRequire && modules.includes(stringOf(call.arguments[0]));
    });
  }
}
