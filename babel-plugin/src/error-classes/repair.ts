// Rewrites one class as its plan says. runtime/src/errors/class-syntax/known.ts and foreign.ts show the result.
import type { types as t } from '@babel/core';
import type { Types } from '../syntax';
import { type Choices, mayAssign } from './choices';
import { constructorOf, type Hooks, repairConstructor } from './constructor';
import { removeBareFields, type StandIn } from './fields';
import type { CallHelper, Helpers } from './helpers';
import { asExpression, type Finish, finishFromInside, pure, substitute, surround, underKey } from './placing';
import type { Plan } from './plan';

export interface FileRepair {
  t: Types;
  helpers: Helpers;
  choices: Choices;
  /** False where a later step strips the fields that have no value. */
  hasBareFields: boolean;
}

export class ClassRepair {
  private readonly t: Types;
  private readonly call: CallHelper;
  private readonly local: string;
  private readonly isForeign: boolean;

  constructor(
    private readonly file: FileRepair,
    private readonly plan: Plan,
  ) {
    this.t = file.t;
    this.call = file.helpers.callerFor(plan.home, plan.path);
    // Those that stay declarations share a scope, so each needs a name of its own.
    this.local = file.helpers.names.for(plan.mustStay ? `repair ${plan.path.node.id?.name}` : 'repair', 'repair');
    this.isForeign = plan.lineage === 'foreign';
  }

  apply(): void {
    const { t, plan } = this;
    const { node } = plan.path;
    const begin = pure(
      t,
      this.call(this.isForeign ? 'foreignRepairV2' : 'errorRepairV2', node.superClass as t.Expression),
    );
    node.superClass = this.member('base');
    if (plan.instanceTest)
      Object.assign(plan.instanceTest, { key: t.stringLiteral('[Symbol.hasInstance]'), computed: false });
    const fieldCalls = removeBareFields(t, node.body, this.standIn);
    const hooks: Hooks = { isForeign: this.isForeign, ownName: plan.names.variable, member: this.member, fieldCalls };

    const isEmpty = plan.lineage === 'plain' && !node.body.body.length && !node.decorators?.length;
    const hasCalls = (): boolean => fieldCalls().length > 0;
    const plain =
      isEmpty && !plan.mustStay && plan.names.source && !hasCalls() ? t.cloneNode(asExpression(t, node)) : undefined;
    // An added constructor would hide the parent's parameter types from decorators.
    if (constructorOf(node) || !node.decorators?.length || hasCalls()) repairConstructor(t, node, hooks);
    const isFinished = finishFromInside(t, node, this.finish);

    if (plan.mustStay) {
      const variable = t.variableDeclaration('let', [t.variableDeclarator(t.identifier(this.local), begin)]);
      const own = t.identifier(plan.names.variable as string);
      surround(plan.path, variable, isFinished ? [] : [t.expressionStatement(this.finish(own))]);
      return;
    }
    const value = this.classValue(plain);
    const define = t.arrowFunctionExpression([t.identifier(this.local)], isFinished ? value : this.finish(value));
    const defined = t.callExpression(define, [begin]);
    substitute(t, plan.path, plan.isDroppable ? pure(t, defined) : defined);
  }

  /** V8 pays for each constructor on the stack, so there a class that needs none is also written without. */
  private classValue(plain: t.ClassExpression | undefined): t.Expression {
    const { t } = this;
    const { source, inferred } = this.plan.names;
    const value = asExpression(t, this.plan.path.node);
    if (plain) return t.conditionalExpression(this.member('skipsFrames'), plain, value);
    return inferred === undefined || (source && !this.isForeign) ? value : underKey(t, inferred, value);
  }

  private readonly member = (name: string): t.Expression =>
    this.t.memberExpression(this.t.identifier(this.local), this.t.identifier(name));

  private readonly finish: Finish = (target) => {
    const { t } = this;
    const { names, flags, instanceTest } = this.plan;
    const name =
      names.source === undefined ? [] : [t.stringLiteral(names.source), ...(flags ? [t.numericLiteral(flags)] : [])];
    const finished = t.callExpression(this.member('finish'), [target, ...name]);
    return instanceTest ? this.call('errorHasInstanceV2', finished) : finished;
  };

  private readonly standIn: StandIn = (name) => {
    const { t } = this;
    const { choices, hasBareFields } = this.file;
    const mayBeAssigned = mayAssign(choices, name);
    if (!hasBareFields || !(mayBeAssigned || this.isForeign)) return undefined;
    return () =>
      this.call(
        'errorFieldV2',
        t.thisExpression(),
        t.stringLiteral(name),
        ...(mayBeAssigned ? [t.booleanLiteral(true)] : []),
      );
  };
}
