// Whether a file takes `import` or `require`. Babel parses every file as a module by default, so `sourceType` does not tell.
import type { BabelFile, types as t } from '@babel/core';

/** `unknown` is a file that shows neither kind, or that asks which it is, as UMD does. It may run as a plain script. */
export type ModuleKind = 'module' | 'commonjs' | 'unknown';

const COMMON_JS_NAMES = ['require', 'module', 'exports'];

function isModuleSyntax(node: t.Statement): boolean {
  if (node.type === 'ImportDeclaration') return node.importKind !== 'type' && node.importKind !== 'typeof';
  return /^Export(Named|Default|All)Declaration$/.test(node.type);
}

function probesForCommonJs({ path }: BabelFile): boolean {
  let found = false;
  path.traverse({
    UnaryExpression({ node: { operator, argument }, scope }) {
      if (operator !== 'typeof' || argument.type !== 'Identifier') return;
      found ||= COMMON_JS_NAMES.includes(argument.name) && !scope.getBinding(argument.name);
    },
  });
  return found;
}

function has({ path }: BabelFile, type: t.Node['type']): boolean {
  return path.node.body.some((statement) => statement.type === type);
}

export function isModule(file: BabelFile): boolean {
  const { node } = file.path;
  if (has(file, 'TSExportAssignment')) return false;
  // Such syntax in a .cts file is for a later step to convert, and that step converts an added import too.
  return node.body.some(isModuleSyntax) || (/\.m[jt]s$/.test(file.opts.filename ?? '') && node.sourceType === 'module');
}

export function moduleKindOf(file: BabelFile): ModuleKind {
  const filename = file.opts.filename ?? '';
  if (isModule(file)) return 'module';
  if (has(file, 'TSExportAssignment')) return 'commonjs';
  if (/\.m[jt]s$/.test(filename)) return 'unknown';
  if (/\.c[jt]s$/.test(filename) || has(file, 'TSImportEqualsDeclaration')) return 'commonjs';
  const mentionsCommonJs = COMMON_JS_NAMES.some((name) => file.path.scope.hasGlobal(name));
  return mentionsCommonJs && !probesForCommonJs(file) ? 'commonjs' : 'unknown';
}
