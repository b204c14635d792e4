// What a lowered definition asks of the runtime, and the identifiers under which it gets the answers.
import type { types as t } from '@babel/core';
import * as build from './build';
import type { Names } from './names';

/** The factory's first parameters, in the order that the format fixes. */
const FIXED = ['is', 'start', 'inherit', 'enter', 'view', 'result', 'leave', 'self'] as const;
export type Local = (typeof FIXED)[number] | 'this';

/** By kind of request, what the name of its answer ends in. */
const ROLES = ['', 'Call', 'Super', 'Super', 'Default', 'Parent'];
const KINDS = [...ROLES.keys()];

export class Links {
  /** By a member's id or any other name: the identifier of each answer, by kind of request. */
  private readonly asked = new Map<string, (string | undefined)[]>();
  private readonly locals = new Map<Local, string>();

  constructor(
    private readonly names: Names,
    private readonly depth: number,
  ) {}

  local(local: Local): t.Identifier {
    let name = this.locals.get(local);
    if (!name) {
      name = this.names.for(`${this.depth} ${local}`, local);
      this.locals.set(local, name);
    }
    return build.identifier(name);
  }

  call(helper: Local, ...args: t.Expression[]): t.CallExpression {
    return build.call(this.local(helper), ...args);
  }

  ask(kind: number, name: string): t.Identifier {
    const answers = this.asked.get(name) ?? [];
    this.asked.set(name, answers);
    answers[kind] ??= this.names.for(`${this.depth} ${kind} ${name}`, name + ROLES[kind]);
    return build.identifier(answers[kind]);
  }

  /** `this[_is]`: whether the receiver is an instance itself, rather than a view or something else. */
  isBranded(): t.Expression {
    return build.index(build.self(), this.local('is'));
  }

  /** The same, where there may be no receiver. A bare `this &&` would cost V8 as much as a short method does. */
  isInstance(): t.Expression {
    return build.and(build.isPresent(build.self()), this.isBranded());
  }

  /** `this` if it passes `test`, or else the instance behind it. */
  instanceIf(test: t.Expression): t.Expression {
    return build.conditional(test, build.self(), this.call('enter', build.self()));
  }

  askedNames(): string[] {
    return [...this.asked.keys()].sort();
  }

  kindsAsked(name: string): number[] {
    const answers = this.asked.get(name);
    return answers ? KINDS.filter((kind) => answers[kind]) : [];
  }

  /** The factory's parameters, given the ids in the order of the outline. */
  parameters(ids: string[]): t.Identifier[] {
    const parameters = FIXED.map((local) => this.local(local));
    for (const id of ids) for (const kind of this.kindsAsked(id)) parameters.push(this.ask(kind, id));
    return parameters;
  }
}
