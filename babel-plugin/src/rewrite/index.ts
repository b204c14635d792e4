// Rewrites one method so that it runs on the instance. Edits are collected, and applied only if the whole definition
// can be lowered.
import type { types as t } from '@babel/core';
import * as build from '../build';
import type { Member, MemberFunction } from '../members';
import { startsOnThis } from './first-step';
import { type DefinitionContext, type Findings, Method } from './method';
import { visit } from './walk';

export type { DefinitionContext, Findings };

function walk(context: DefinitionContext, member: Member, fn: MemberFunction, aliasReferences: Set<t.Node>): Method {
  const method = new Method(context, member, fn, aliasReferences, visit);
  method.within({ inParameters: true }, () => method.child(fn, 'params', 'written'));
  method.child(fn, 'body');
  return method;
}

function declareInstance({ fn, links, edits }: Method): void {
  const instance = links.instanceIf(startsOnThis(fn.body.body) ? links.isBranded() : links.isInstance());
  edits.push(() => fn.body.body.unshift(build.variable(links.local('this'), instance)));
}

/** Throws `NotLowered`. */
export function rewriteFunction(context: DefinitionContext, member: Member, fn: MemberFunction): Findings {
  const aliasReferences = new Set<t.Node>();
  const first = walk(context, member, fn, aliasReferences);
  // A closure may use an alias above its declaration, which only a second walk can know.
  const method = aliasReferences.size ? walk(context, member, fn, aliasReferences) : first;
  if (method.refusal) throw method.refusal;
  if (method.usesInstance) declareInstance(method);
  for (const edit of method.edits) context.edits.push(edit);
  return method.found;
}
