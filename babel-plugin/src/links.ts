// What a lowered definition asks of the runtime, and the identifiers under which it gets the answers.
import type { types as t } from '@babel/core';
import { LINK_CALL, LINK_DEFAULT, LINK_KEY, LINK_PARENT } from '../../runtime/src/compiled/format';
import type { Names } from './names';
import type { Types } from './syntax';

/** The factory's first parameters, in the order that the format fixes. */
const FIXED = ['is', 'call', 'inherit', 'enter', 'view', 'result', 'leave', 'self'] as const;
export type Local = (typeof FIXED)[number] | 'this' | 'init' | 'construct';

export class Links {
  private readonly asked = new Map<string, { kind: number; name: string; local?: string }>();

  constructor(
    private readonly t: Types,
    private readonly names: Names,
    private readonly depth: number,
  ) {
    for (const local of FIXED) this.local(local);
  }

  local(local: Local): t.Identifier {
    return this.t.identifier(this.names.for(`${this.depth} ${local}`, local));
  }

  call(helper: Local, ...args: t.Expression[]): t.CallExpression {
    return this.t.callExpression(this.local(helper), args);
  }

  ask(kind: number, name: string): t.Identifier {
    const id = `${kind} ${name}`;
    const hint =
      kind === LINK_KEY
        ? name
        : `${name}${kind === LINK_DEFAULT ? 'Default' : kind === LINK_PARENT ? 'Parent' : 'Super'}`;
    const local = this.names.for(`${this.depth} ${id}`, hint);
    this.asked.set(id, { kind, name, local });
    return this.t.identifier(local);
  }

  /** The key under which `this.name(...)` is called. */
  callKey(name: string): t.MemberExpression {
    this.asked.set(`${LINK_CALL} ${name}`, { kind: LINK_CALL, name });
    return this.member(this.local('call'), name);
  }

  /** `object.name`, in a form that ES3 accepts. */
  member(object: t.Expression, name: string): t.MemberExpression {
    const key = this.key(name);
    return this.t.memberExpression(object, key, key.type !== 'Identifier');
  }

  key(name: string): t.Identifier | t.StringLiteral {
    const isPlain = /^[\w$]+$/.test(name) && this.t.isValidES3Identifier(name);
    return isPlain ? this.t.identifier(name) : this.t.stringLiteral(name);
  }

  /** `this[_is]`: whether the receiver is an instance itself, rather than a view or something else. */
  isBranded(): t.Expression {
    return this.t.memberExpression(this.t.thisExpression(), this.local('is'), true);
  }

  /** The same, where there may be no receiver. A bare `this &&` would cost V8 as much as a short method does. */
  isInstance(): t.Expression {
    const { t } = this;
    return t.logicalExpression('&&', t.binaryExpression('!=', t.thisExpression(), t.nullLiteral()), this.isBranded());
  }

  requests(): t.ArrayExpression {
    const { t } = this;
    return t.arrayExpression(
      [...this.asked.values()].flatMap(({ kind, name }) => [t.numericLiteral(kind), t.stringLiteral(name)]),
    );
  }

  parameters(): t.Identifier[] {
    const answers = [...this.asked.values()].flatMap(({ local }) => (local ? [this.t.identifier(local)] : []));
    return [...FIXED.map((local) => this.local(local)), ...answers];
  }
}
