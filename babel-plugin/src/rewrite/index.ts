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

/** Finds the instance at the start of the body, or in place where that is its only use. */
function bindInstance({ fn, links, instanceUses, edits }: Method): void {
  const hasReceiver = startsOnThis(fn.body.body);
  const instance = links.instanceIf(hasReceiver ? links.isBranded() : links.isInstance());
  // With a position, coverage tools would count the test as a branch of the user's.
  if (hasReceiver && instanceUses.length === 1)
    Object.assign(instanceUses[0], instance, { name: undefined, loc: undefined });
  else edits.push(() => fn.body.body.unshift(build.variable(links.local('this'), instance)));
}

/** Throws `NotLowered`. */
export function rewriteFunction(context: DefinitionContext, member: Member, fn: MemberFunction): Findings {
  const aliasReferences = new Set<t.Node>();
  const first = walk(context, member, fn, aliasReferences);
  // A closure may use an alias above its declaration, which only a second walk can know.
  const method = aliasReferences.size ? walk(context, member, fn, aliasReferences) : first;
  if (method.refusal) throw method.refusal;
  if (method.instanceUses.length) bindInstance(method);
  for (const edit of method.edits) context.edits.push(edit);
  return method.found;
}
