// What the judge must know of the source, because a run cannot show it. It is read without the plugins' help.
import { parseSync, type types as t, traverse } from '@babel/core';

export interface ClassFacts {
  /** Whether it is written `class Name`, rather than named by the variable that holds it. */
  isDeclared: boolean;
  parentIsCall: boolean;
  bareFields: string[];
}

/** By the name of each class. */
export type Facts = Record<string, ClassFacts>;

export function parse(source: string): t.File {
  const parserOpts = { allowReturnOutsideFunction: true };
  return parseSync(source, { babelrc: false, configFile: false, sourceType: 'unambiguous', parserOpts }) as t.File;
}

function nameOfHolder(holder: t.Node): string | undefined {
  let target: t.Node | undefined;
  if (holder.type === 'VariableDeclarator') target = holder.id;
  if (holder.type === 'AssignmentExpression') target = holder.left;
  if (holder.type === 'ObjectProperty') target = holder.key;
  if (target?.type === 'MemberExpression') target = target.property;
  return target?.type === 'Identifier' ? target.name : undefined;
}

export function readFacts(file: t.File): Facts {
  const facts: Facts = {};
  traverse(file, {
    noScope: true,
    Class({ node, parent }) {
      const bareFields = node.body.body.flatMap((member) =>
        member.type === 'ClassProperty' && !member.static && !member.value && member.key.type === 'Identifier'
          ? [member.key.name]
          : [],
      );
      facts[node.id?.name ?? nameOfHolder(parent) ?? ''] = {
        isDeclared: !!node.id,
        parentIsCall: node.superClass?.type === 'CallExpression',
        bareFields,
      };
    },
  });
  return facts;
}
