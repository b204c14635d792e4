import type { NodePath, types as t } from '@babel/core';
import { HELPERS } from './recognise';
import type { Types } from './syntax';

function isModuleSyntax(node: t.Statement): boolean {
  if (node.type === 'ImportDeclaration') return node.importKind !== 'type' && node.importKind !== 'typeof';
  return /^Export(Named|Default|All)Declaration$/.test(node.type);
}

/** Babel parses CommonJS files as modules by default, so `sourceType` alone does not tell. */
function takesImport({ node, scope }: NodePath<t.Program>): boolean {
  if (node.sourceType !== 'module' || node.body.some((statement) => statement.type === 'TSExportAssignment'))
    return false;
  if (node.body.some(isModuleSyntax)) return true;
  const isCommonJs = ['require', 'module', 'exports'].some((name) => scope.hasGlobal(name));
  return !isCommonJs && !node.body.some((statement) => statement.type === 'TSImportEqualsDeclaration');
}

/**
 * Binds `local` to an export of classwright/helpers, at the top of the file.
 * Call `program.scope.crawl()` once the uses are in place, or TypeScript's import elision drops the import.
 */
export function importHelper(t: Types, program: NodePath<t.Program>, helper: string, local: string): void {
  const source = t.stringLiteral(HELPERS);
  const required = t.memberExpression(t.callExpression(t.identifier('require'), [source]), t.identifier(helper));
  program.node.body.unshift(
    takesImport(program)
      ? t.importDeclaration([t.importSpecifier(t.identifier(local), t.identifier(helper))], source)
      : t.variableDeclaration('var', [t.variableDeclarator(t.identifier(local), required)]),
  );
}
