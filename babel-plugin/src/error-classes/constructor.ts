// Adds the calls around `super()`, and points at `new.target` what a constructor pins to its own class.
import type { types as t } from '@babel/core';
import { bare, mentions, propertyName, type Types } from '../syntax';
import { isThis, methodOf, prototypeOwner, variableName } from './choices';

export interface Hooks {
  /** Whether the class has `before` and `end` too, and may turn out not to be an error. */
  isForeign: boolean;
  /** The variable that holds the class. */
  ownName: string | undefined;
  /** `repair.name` */
  member(name: string): t.Expression;
  /** The calls for bare fields that no later field has taken. */
  fieldCalls(): t.Expression[];
}

function isSuperCall(node: t.Node): node is t.CallExpression {
  return node.type === 'CallExpression' && node.callee.type === 'Super';
}

function superCallOf(node: t.Node | null): t.CallExpression | undefined {
  return node?.type === 'ExpressionStatement' && isSuperCall(node.expression) ? node.expression : undefined;
}

function runsNoCode(argument: t.Node): boolean {
  if (argument.type === 'SpreadElement') return argument.argument.type === 'Identifier';
  return ['Identifier', 'StringLiteral', 'NumericLiteral'].includes(argument.type);
}

export function constructorOf(node: t.Class): t.ClassMethod | undefined {
  return node.body.body.find(
    (member): member is t.ClassMethod => member.type === 'ClassMethod' && member.kind === 'constructor',
  );
}

/** Whether the class's constructor may give another object in the place of the error. */
export function mayReturnObject(t: Types, node: t.Class): boolean {
  const method = constructorOf(node);
  return !!method && mentions(t, method.body, (part) => part.type === 'ReturnStatement' && !!part.argument);
}

class ConstructorRepair {
  constructor(
    private readonly t: Types,
    private readonly hooks: Hooks,
  ) {}

  repair(body: t.BlockStatement): void {
    const reachesEnd = body.body.some(superCallOf);
    this.rewrite(body);
    const endsInReturn = body.body.at(-1)?.type === 'ReturnStatement';
    if (!this.hooks.isForeign || (endsInReturn && !reachesEnd)) return;
    const end = this.call('end', this.t.thisExpression(), this.newTarget());
    body.body.splice(body.body.length - Number(endsInReturn), 0, this.t.expressionStatement(end));
  }

  private call(name: string, ...args: t.Expression[]): t.Expression {
    return this.t.callExpression(this.hooks.member(name), args);
  }

  private newTarget(): t.Expression {
    return this.t.metaProperty(this.t.identifier('new'), this.t.identifier('target'));
  }

  /** `super(f(x))` becomes `before([f(x)]); super(next())`, so that none of the user's code runs between the two. */
  private before(superCall: t.CallExpression): t.Expression[] {
    const { t } = this;
    if (!this.hooks.isForeign) return [];
    if (superCall.arguments.every(runsNoCode)) return [this.call('before')];
    const args = superCall.arguments as (t.Expression | t.SpreadElement)[];
    superCall.arguments = args.map((each) =>
      t.isSpreadElement(each) ? t.spreadElement(this.call('next')) : this.call('next'),
    );
    const values = args.map((each) => (t.isSpreadElement(each) ? t.arrayExpression([each]) : each));
    return [this.call('before', t.arrayExpression(values))];
  }

  /** The last of these gives `this`, as `super()` does. */
  private after(): t.Expression[] {
    const { t } = this;
    const args = this.hooks.isForeign ? [t.identifier('arguments')] : [];
    return [...this.hooks.fieldCalls(), this.call('after', t.thisExpression(), this.newTarget(), ...args)];
  }

  /** A statement stays a statement, which is where TypeScript looks for `super()`. */
  private rewrite(node: t.Node): t.Node {
    const { t } = this;
    if (t.isClass(node) || (t.isFunction(node) && node.type !== 'ArrowFunctionExpression')) return node;
    const statements = (calls: t.Expression[]): t.Node[] => calls.map((call) => t.expressionStatement(call));
    const inList = (item: t.Node | null): (t.Node | null)[] => {
      const superCall = superCallOf(item);
      return superCall
        ? [...statements(this.before(superCall)), item, ...statements(this.after())]
        : [item && this.rewrite(item)];
    };

    const children = node as unknown as Record<string, t.Node | (t.Node | null)[] | null | undefined>;
    for (const key of t.VISITOR_KEYS[node.type] ?? []) {
      const child = children[key];
      if (child) children[key] = Array.isArray(child) ? child.flatMap(inList) : this.rewrite(child);
    }
    this.unpin(node);
    return isSuperCall(node) ? t.sequenceExpression([...this.before(node), node, ...this.after()]) : node;
  }

  /** `setPrototypeOf(this, Own.prototype)` and `captureStackTrace(this, Own)` are written with no thought of children. */
  private unpin(node: t.Node): void {
    if (node.type === 'AssignmentExpression') {
      const target = bare(node.left);
      if (target.type === 'MemberExpression' && isThis(target.object) && propertyName(target) === '__proto__')
        this.unpinPrototype(node.right);
    }
    if ((node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') || !isThis(node.arguments[0]))
      return;
    const second = node.arguments[1];
    if (methodOf(node, 'Object') === 'setPrototypeOf') this.unpinPrototype(second);
    if (methodOf(node, 'Error') !== 'captureStackTrace') return;
    if (!second && !this.hooks.isForeign) node.arguments.push(this.newTarget());
    else if (this.isOwn(variableName(second))) node.arguments[1] = this.targetOr(second as t.Expression);
  }

  private unpinPrototype(value: t.Node | undefined): void {
    if (!value || !this.isOwn(prototypeOwner(value))) return;
    const prototype = bare(value) as t.MemberExpression;
    prototype.object = this.targetOr(prototype.object);
  }

  private isOwn(name: string | undefined): boolean {
    return name !== undefined && name === this.hooks.ownName;
  }

  /** Compiled for ES5, `new.target` is undefined where a constructor is called on an unrelated object. */
  private targetOr(own: t.Expression): t.Expression {
    const { t, hooks } = this;
    const target = hooks.isForeign
      ? t.logicalExpression('&&', hooks.member('isError'), this.newTarget())
      : this.newTarget();
    return t.logicalExpression('||', target, own);
  }
}

/** Gives a class without a constructor `constructor() { super(...arguments); }` first. */
export function repairConstructor(t: Types, node: t.Class, hooks: Hooks): void {
  let method = constructorOf(node);
  if (!method) {
    const forward = t.callExpression(t.super(), [t.spreadElement(t.identifier('arguments'))]);
    method = t.classMethod(
      'constructor',
      t.identifier('constructor'),
      [],
      t.blockStatement([t.expressionStatement(forward)]),
    );
    node.body.body.unshift(method);
  }
  new ConstructorRepair(t, hooks).repair(method.body);
}
