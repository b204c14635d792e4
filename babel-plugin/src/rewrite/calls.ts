// Calls on `this`, on `__super` and on native `super`.
import type { types as t } from '@babel/core';
import { LINK_CALL } from '../../../runtime/src/kernel/format';
import * as build from '../build';
import { bare, propertyName } from '../syntax';
import { isNativeSuper, memberThroughView, ODD_SUPER, parentMember } from './accesses';
import type { Method, Use } from './method';

/** What `result` and `leave` need to know of a call on the instance. */
interface Called {
  receiver: t.Node;
  callee: t.Expression;
}

function replaceFirstArgument(method: Method, call: t.CallExpression): void {
  method.set(call.arguments, 0, method.instance(call.arguments[0]));
  for (let index = 1; index < call.arguments.length; index++) method.child(call.arguments, index);
}

/** Turns `this.__super(...)` or `super.name(...)` into `target.call(instance, ...)`. */
function callDirectly(method: Method, call: t.CallExpression, callee: t.MemberExpression): Called {
  const isNative = callee.object.type === 'Super';
  const receiver = isNative ? build.self() : callee.object;
  const target = (): t.Expression => (isNative ? parentMember(method, callee, 'kept') : method.superFunction(callee));
  const direct = build.member(target(), 'call');
  const instance = method.instance(receiver);
  method.child(call, 'arguments');
  build.at(callee.property, direct.property, isNative ? propertyName(callee) : method.member.name);
  method.set(call, 'callee', build.at(callee, direct));
  method.edits.push(() => call.arguments.unshift(instance));
  return { receiver, callee: target() };
}

export function callOnInstance(method: Method, call: t.CallExpression): Called | undefined {
  const callee = bare(call.callee);
  if (callee.type !== 'MemberExpression') return undefined;
  const name = method.receiverMember(callee);
  if (name === '__super' || isNativeSuper(method, callee)) return callDirectly(method, call, callee);

  const first = call.arguments[0];
  const isForwarded =
    method.receiverMember(bare(callee.object)) === '__super' && /^(call|apply)$/.test(propertyName(callee) ?? '');
  if (isForwarded && first && method.isReceiver(first)) {
    method.set(callee, 'object', method.superFunction(callee.object));
    replaceFirstArgument(method, call);
    return { receiver: first, callee: method.superFunction(callee.object) };
  }

  if (name === undefined || method.isStatic) return undefined;
  method.child(call, 'arguments');
  const key = build.at(callee.property, build.member(method.links.ask(LINK_CALL, name), 'key'));
  method.set(call, 'callee', build.at(callee, build.index(method.instance(callee.object), key)));
  return { receiver: callee.object, callee: method.links.ask(LINK_CALL, name) };
}

/** Follows `this` into `function () {}.bind(this)`, and the same with `call` or `apply`. */
function followsInto(method: Method, call: t.CallExpression): boolean {
  const callee = bare(call.callee);
  const first = call.arguments[0];
  if (!first || bare(first).type !== 'ThisExpression' || !method.place.ownThis) return false;
  if (callee.type !== 'MemberExpression' || !/^(bind|call|apply)$/.test(propertyName(callee) ?? '')) return false;
  const fn = bare(callee.object);
  if (fn.type !== 'FunctionExpression' || fn.id || method.place.inParameters) return false;
  method.inside(fn, true);
  replaceFirstArgument(method, call);
  return true;
}

export function plainCall(method: Method, call: t.CallExpression, use: Use): t.Node {
  const called = callOnInstance(method, call);
  if (called && use !== 'dropped' && !method.isStatic) {
    method.found.keepsResult = true;
    return method.links.call('result', call, method.instance(called.receiver), called.callee);
  }
  if (called || followsInto(method, call)) return call;
  const callee = bare(call.callee);
  if (callee.type === 'Identifier' && callee.name === 'eval') method.refuse('it calls eval', call);
  method.child(call, 'callee');
  method.child(call, 'arguments');
  return call;
}

/** Calls that need the receiver beside the function, in a form that is not rewritten, go through the view. */
export function calleeThroughView(
  method: Method,
  holder: t.OptionalCallExpression | t.TaggedTemplateExpression,
  key: 'callee' | 'tag',
): void {
  const callee = bare(Reflect.get(holder, key));
  const name = method.receiverMember(callee);
  if (name === '__super' && holder.type === 'OptionalCallExpression') {
    const view = method.view((callee as t.MemberExpression).object);
    const direct = build.member(method.superFunction(callee), 'call');
    method.set(holder, key, { ...direct, type: 'OptionalMemberExpression', optional: true });
    method.set(holder, 'optional', false);
    method.edits.push(() => holder.arguments.unshift(view));
  } else if (isNativeSuper(method, callee)) method.refuse(ODD_SUPER, callee);
  else if (name === undefined) method.child(holder, key);
  else memberThroughView(method, callee as t.MemberExpression);
}
