import { type NodePath, type PluginItem, type PluginObj, types as t, transformSync } from '@babel/core';
import * as repairFlags from '../src/errors/class-syntax/flags';
import * as flags from '../src/kernel/flags';
import * as format from '../src/kernel/format';

function run(code: string, presets: PluginItem[], plugins: PluginItem[]): string {
  const result = transformSync(code, { babelrc: false, configFile: false, presets, plugins });
  return `${result?.code}\n`;
}

/**
 * Writes the numbers of the compiled format in place. A user's minifier can then fold `PUBLIC | METHOD`, which it does
 * not do across modules, and code that runs once does not load them one by one.
 */
function inlineNumbers(): PluginObj {
  const numbers = new Map(
    Object.entries({ ...flags, ...format, ...repairFlags }).filter(([, value]) => typeof value === 'number'),
  );
  const isNumber = (node: t.Node): boolean => t.isIdentifier(node) && numbers.has(node.name);
  return {
    visitor: {
      'ImportDeclaration|ExportNamedDeclaration'(path: NodePath<t.ImportDeclaration>) {
        path.node.specifiers = path.node.specifiers.filter(({ local }) => !isNumber(local));
        // No chunk does anything on loading, and bundlers warn of an import that has no names.
        if (!path.node.specifiers.length) path.remove();
      },
      VariableDeclarator(path) {
        const { id, init } = path.node;
        if (!isNumber(id)) return;
        const { name } = id as t.Identifier;
        if (!t.isNumericLiteral(init, { value: numbers.get(name) as number }))
          throw new Error(`${name} is the name of a number of the compiled format; give the other ${name} a new one`);
        path.remove();
      },
      ReferencedIdentifier({ node }: NodePath<t.Identifier>) {
        const value = numbers.get(node.name) as number;
        if (isNumber(node)) Object.assign(node, t.addComment(t.numericLiteral(value), 'trailing', ` ${node.name} `));
      },
    },
  } as PluginObj;
}

export function toEs3(code: string): string {
  // The runtime only asks `typeof` about real symbols, so it needs no helper for polyfilled ones.
  const exclude = ['transform-typeof-symbol', 'transform-function-name'];
  const lowered = run(
    code,
    [['@babel/preset-env', { targets: 'ie 6', loose: true, modules: false, exclude }]],
    [inlineNumbers],
  );
  // Loose mode is exact for the syntax that the runtime allows itself. A helper means that other syntax slipped in.
  const helper = /^function (_[a-zA-Z]\w*)\(/m.exec(lowered);
  if (helper)
    throw new Error(`The runtime uses syntax that needs the compiler helper ${helper[1]}; write it out instead`);
  return lowered;
}

/**
 * Rewrites the import and export lists that esbuild writes. Babel's and esbuild's own conversions need ES5, and would
 * read each imported function from its module on every call. A default export becomes the module itself.
 */
function commonJsPlugin(): PluginObj {
  const exportsObject = (): t.Expression => t.memberExpression(t.identifier('module'), t.identifier('exports'));
  const assign = (target: t.Expression, value: t.Expression): t.Statement =>
    t.expressionStatement(t.assignmentExpression('=', target as t.LVal, value));
  const nameOf = (node: t.Identifier | t.StringLiteral): string => (t.isIdentifier(node) ? node.name : node.value);

  return {
    visitor: {
      Program(program) {
        program.node.directives.push(t.directive(t.directiveLiteral('use strict')));
        program.node.body = program.node.body.flatMap((node): t.Statement[] => {
          if (t.isImportDeclaration(node)) {
            const chunk = program.scope.generateUidIdentifier('chunk');
            const loaded = t.callExpression(t.identifier('require'), [
              t.stringLiteral(node.source.value.replace(/\.mjs$/, '.cjs')),
            ]);
            const names = (node.specifiers as t.ImportSpecifier[]).map(({ local, imported }) =>
              t.variableDeclarator(local, t.memberExpression(t.cloneNode(chunk), t.identifier(nameOf(imported)))),
            );
            return [t.variableDeclaration('var', [t.variableDeclarator(chunk, loaded), ...names])];
          }
          if (!t.isExportNamedDeclaration(node)) return [node];
          const specifiers = node.specifiers as t.ExportSpecifier[];
          const main = specifiers.find(({ exported }) => nameOf(exported) === 'default');
          const named = specifiers
            .filter((specifier) => specifier !== main)
            .map(({ local, exported }) => [t.identifier(nameOf(exported)), local] as const);
          // Minifiers join assignments with commas, and MuJS parses fewer than a hundred of those in a row.
          if (!main)
            return [
              assign(exportsObject(), t.objectExpression(named.map(([key, local]) => t.objectProperty(key, local)))),
            ];
          return [
            assign(exportsObject(), main.local),
            ...named.map(([key, local]) => assign(t.memberExpression(exportsObject(), key), local)),
          ];
        });
      },
    },
  };
}

export function toCommonJs(code: string): string {
  return run(code, [], [commonJsPlugin]);
}
