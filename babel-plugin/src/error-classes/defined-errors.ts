// Marks `defineError('Name', ...)` as pure, so that a bundler can drop a class that nothing uses.
import type { types as t } from '@babel/core';
import { bare, stringOf, type Types } from '../syntax';
import { variableName } from './choices';
import { pure } from './placing';

function importedNames(program: t.Program): (string | undefined)[] {
  const isDefineError = (specifier: t.Node): boolean =>
    specifier.type === 'ImportSpecifier' && variableName(specifier.imported) === 'defineError';
  return program.body
    .flatMap((node) =>
      node.type === 'ImportDeclaration' && node.source.value === 'classwright/errors' ? node.specifiers : [],
    )
    .filter(isDefineError)
    .map(({ local }) => local.name);
}

export function markDefinedErrors(t: Types, program: t.Program): void {
  const locals = importedNames(program);
  if (!locals.length) return;
  for (const statement of program.body) {
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    for (const { init } of declaration?.type === 'VariableDeclaration' ? declaration.declarations : []) {
      const call = init && bare(init);
      if (call?.type !== 'CallExpression' || !locals.includes(variableName(call.callee))) continue;
      // A dotted name registers its class, for stored errors to find.
      const name = call.arguments[0] && stringOf(call.arguments[0]);
      const isMarked = call.leadingComments?.some(({ value }) => value.includes('__PURE__'));
      if (name && !name.includes('.') && !isMarked) pure(t, call);
    }
  }
}
