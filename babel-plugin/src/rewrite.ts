// Rewrites one method so that it runs on the instance. Edits are collected, and applied only if the whole definition
// can be lowered.
import type { types as t } from '@babel/core';
import { LINK_KEY, LINK_PARENT, LINK_SUPER, LINK_SUPER_SETTER } from '../../runtime/src/compiled/format';
import { OVERRIDE, STATIC } from '../../runtime/src/language/flags';
import { NotLowered } from './diagnostics';
import { startsOnThis } from './first-step';
import type { Links } from './links';
import type { Member, MemberFunction } from './members';
import { bare, isFresh, keyName, propertyName, type Types } from './syntax';

export type Edit = () => void;

export interface DefinitionContext {
  t: Types;
  links: Links;
  /** The file's `var x = this` declarators that are never reassigned, with the references to each. */
  aliases: Map<t.Node, t.Node[]>;
  /** Own fields that keep their plain name. */
  publicFields: Set<string>;
  privateFields: Set<string>;
  edits: Edit[];
}

/** What becomes of an expression's value. Only a `kept` one can tell an instance from its view. */
type Use = 'kept' | 'dropped' | 'returned' | 'written';

interface Place {
  /** Whether `this` is the method's. */
  ownThis: boolean;
  /** Whether `return` leaves the method. */
  ownReturn: boolean;
  /** Parameters are evaluated before the body declares `_this`. */
  inParameters: boolean;
}

export interface Findings {
  /** The function may return its view. */
  returnsObject: boolean;
  /** It hands its view to other code. */
  thisEscapes: boolean;
  /** It has a `__super` that depends on which method is running, such as a private helper's. */
  readsSuperOnView: boolean;
}

const ODD_SUPER = 'it uses native super in a static method, or other than to read or call a name';

class MethodRewriter {
  private readonly aliasReferences = new Set<t.Node>();
  private edits: Edit[] = [];
  private usesThis = false;
  private found: Findings = { returnsObject: false, thisEscapes: false, readsSuperOnView: false };
  private place: Place = { ownThis: true, ownReturn: true, inParameters: false };
  private readonly t: Types;
  private readonly links: Links;
  private readonly isStatic: boolean;
  /** The first walk only finds the aliases, since a closure may use one above its declaration. */
  private isScouting = true;

  constructor(
    private readonly context: DefinitionContext,
    private readonly member: Member,
    private readonly fn: MemberFunction,
  ) {
    this.t = context.t;
    this.links = context.links;
    this.isStatic = !!(member.flags & STATIC);
  }

  run(): Findings {
    const { t, fn, links } = this;
    for (const isScouting of [true, false]) {
      this.isScouting = isScouting;
      this.edits = [];
      this.found = { returnsObject: false, thisEscapes: false, readsSuperOnView: false };
      this.within({ inParameters: true }, () => this.child(fn, 'params', 'written'));
      this.child(fn, 'body');
    }
    if (this.usesThis) {
      const instance = t.conditionalExpression(
        startsOnThis(fn.body.body) ? links.isBranded() : links.isInstance(),
        t.thisExpression(),
        links.call('enter', t.thisExpression()),
      );
      const declaration = t.variableDeclaration('var', [t.variableDeclarator(links.local('this'), instance)]);
      this.edits.push(() => fn.body.body.unshift(declaration));
    }
    for (const edit of this.edits) this.context.edits.push(edit);
    return this.found;
  }

  private within(change: Partial<Place>, walk: () => void): void {
    const outer = this.place;
    this.place = { ...outer, ...change };
    walk();
    this.place = outer;
  }

  private set(holder: object, key: string | number, value: unknown): void {
    this.edits.push(() => Reflect.set(holder, key, value));
  }

  private child(holder: object, key: string | number, use: Use = 'kept'): void {
    const value: t.Node | (t.Node | null)[] | null | undefined = Reflect.get(holder, key);
    if (Array.isArray(value)) for (const index of value.keys()) this.child(value, index, use);
    else if (value) {
      const replacement = use === 'returned' ? this.returned(value) : this.visit(value, use);
      if (replacement !== value) this.set(holder, key, at(value, replacement));
    }
  }

  private refuse(reason: string, node: t.Node): void {
    if (!this.isScouting) throw new NotLowered(reason, node);
  }

  private isReceiver(node: t.Node): boolean {
    const inner = bare(node);
    return inner.type === 'ThisExpression' ? this.place.ownThis : this.aliasReferences.has(inner);
  }

  /** The instance, for an expression that `isReceiver`. In a static method it stays what it is. */
  private instance(node: t.Node): t.Expression {
    const { t, links } = this;
    const inner = bare(node);
    if (this.isStatic || inner.type === 'Identifier') return t.cloneNode(inner as t.Expression);
    if (this.place.inParameters) return links.call('enter', t.thisExpression());
    this.usesThis = true;
    return at(inner, links.local('this'));
  }

  private view(node: t.Node): t.Expression {
    return this.isStatic ? this.instance(node) : this.links.call('view', this.instance(node));
  }

  /** For `this.name`, or the same through an alias: the name. A `__super` that is not the method's own has none. */
  private receiverMember(node: t.Node): string | undefined {
    const name = node.type === 'MemberExpression' && this.isReceiver(node.object) ? propertyName(node) : undefined;
    return name !== '__super' || this.member.flags & OVERRIDE || this.member.name === '__construct' ? name : undefined;
  }

  private superFunction(node: t.Node): t.Identifier {
    const { member, fn } = this;
    const isSetter = fn.type === 'ObjectMethod' && fn.kind === 'set';
    return at(node, this.links.ask(isSetter ? LINK_SUPER_SETTER : LINK_SUPER, member.id));
  }

  private isNativeSuper(node: t.Node): boolean {
    return node.type === 'MemberExpression' && node.object.type === 'Super' && this.place.ownThis;
  }

  private parentMember(node: t.MemberExpression, use: Use): t.Expression {
    const name = propertyName(node);
    if (name === undefined || use === 'written' || this.isStatic) this.refuse(ODD_SUPER, node);
    return this.t.callExpression(this.links.ask(LINK_PARENT, name ?? ''), [this.instance(this.t.thisExpression())]);
  }

  /** Rewrites a call on the instance. Gives what `result` and `leave` need to know of it. */
  private callOnInstance(call: t.CallExpression): { receiver: t.Node; callee: t.Expression } | undefined {
    const { t, links } = this;
    const callee = bare(call.callee);
    if (callee.type !== 'MemberExpression') return undefined;
    const name = this.receiverMember(callee);
    const first = call.arguments[0];

    if (name === '__super' || this.isNativeSuper(callee)) {
      const receiver = name ? callee.object : t.thisExpression();
      const target = name ? this.superFunction(callee) : this.parentMember(callee, 'kept');
      const instance = this.instance(receiver);
      this.child(call, 'arguments');
      const method = at(callee.property, t.identifier('call'), name ? this.member.name : propertyName(callee));
      this.set(call, 'callee', at(callee, t.memberExpression(target, method)));
      this.edits.push(() => call.arguments.unshift(instance));
      return { receiver, callee: t.cloneNode(target) };
    }
    if (
      this.receiverMember(bare(callee.object)) === '__super' &&
      /^(call|apply)$/.test(propertyName(callee) ?? '') &&
      first &&
      this.isReceiver(first)
    ) {
      this.set(callee, 'object', this.superFunction(callee.object));
      this.set(call.arguments, 0, this.instance(first));
      for (let index = 1; index < call.arguments.length; index++) this.child(call.arguments, index);
      return { receiver: first, callee: this.superFunction(callee.object) };
    }
    if (name === undefined || this.isStatic) return undefined;
    this.child(call, 'arguments');
    this.set(
      call,
      'callee',
      at(callee, t.memberExpression(this.instance(callee.object), at(callee.property, links.callKey(name)), true)),
    );
    return { receiver: callee.object, callee: links.callKey(name) };
  }

  /** Follows `this` into `function () {}.bind(this)`, and the same with `call` or `apply`. */
  private followsInto(call: t.CallExpression): boolean {
    const callee = bare(call.callee);
    const first = call.arguments[0];
    if (callee.type !== 'MemberExpression' || !/^(bind|call|apply)$/.test(propertyName(callee) ?? '')) return false;
    const fn = bare(callee.object);
    if (fn.type !== 'FunctionExpression' || fn.id || this.place.inParameters) return false;
    if (!first || bare(first).type !== 'ThisExpression' || !this.place.ownThis) return false;
    this.within({ ownReturn: false }, () => {
      this.child(fn, 'params', 'written');
      this.child(fn, 'body');
    });
    this.set(call.arguments, 0, this.instance(first));
    for (let index = 1; index < call.arguments.length; index++) this.child(call.arguments, index);
    return true;
  }

  /** Calls that need the receiver beside the function, in a form that is not rewritten, go through the view. */
  private calleeThroughView(
    holder: t.OptionalCallExpression | t.TaggedTemplateExpression,
    key: 'callee' | 'tag',
  ): void {
    const { t } = this;
    const callee = bare(Reflect.get(holder, key));
    const name = this.receiverMember(callee);
    if (name === '__super' && holder.type === 'OptionalCallExpression') {
      const view = this.view((callee as t.MemberExpression).object);
      this.set(holder, key, t.optionalMemberExpression(this.superFunction(callee), t.identifier('call'), false, true));
      this.set(holder, 'optional', false);
      this.edits.push(() => holder.arguments.unshift(view));
    } else if (this.isNativeSuper(callee)) this.refuse(ODD_SUPER, callee);
    else if (name === undefined) this.child(holder, key);
    else this.memberThroughView(callee as t.MemberExpression);
  }

  private deletion(node: t.UnaryExpression): void {
    const target = bare(node.argument);
    if (target.type !== 'MemberExpression' || !this.isReceiver(target.object) || this.isStatic)
      this.child(node, 'argument', 'written');
    else if (propertyName(target) === undefined) this.refuse('it deletes a computed member of this', node);
    else if (this.context.privateFields.has(propertyName(target) as string)) this.child(node, 'argument', 'written');
    else this.memberThroughView(target);
  }

  private memberThroughView(node: t.MemberExpression | t.OptionalMemberExpression): void {
    if (propertyName(node) === '__super') this.found.readsSuperOnView = true;
    if (this.isReceiver(node.object)) this.set(node, 'object', at(node.object, this.view(node.object)));
    else this.child(node, 'object');
    if (node.computed) this.child(node, 'property');
  }

  private memberAccess(node: t.MemberExpression | t.OptionalMemberExpression, use: Use): t.Node {
    const { t, links } = this;
    if (this.isNativeSuper(node)) return this.parentMember(node as t.MemberExpression, use);
    const name = this.receiverMember(node);
    if (name === '__super' && use !== 'written') return this.superFunction(node);
    if (name === undefined || name === '__super' || this.isStatic) {
      this.memberThroughView(node);
      return node;
    }
    const instance = this.instance(node.object);
    if (this.context.publicFields.has(name)) return t.memberExpression(instance, node.property, node.computed);
    return t.memberExpression(instance, at(node.property, links.ask(LINK_KEY, name)), true);
  }

  private returned(node: t.Node): t.Node {
    const { t, links } = this;
    const inner = bare(node);
    if (inner.type === 'ConditionalExpression') {
      this.child(inner, 'test', 'dropped');
      this.child(inner, 'consequent', 'returned');
      this.child(inner, 'alternate', 'returned');
      return node;
    }
    if (isFresh(inner)) return this.visit(node, 'kept');
    if (inner.type === 'ThisExpression') return links.call('self', inner);
    // An alias is still undefined if its declaration has not run.
    if (this.isReceiver(inner))
      return links.call('self', t.logicalExpression('&&', inner as t.Identifier, t.thisExpression()));
    const called = inner.type === 'CallExpression' && this.callOnInstance(inner);
    if (called) return links.call('leave', inner, t.thisExpression(), called.callee);
    return links.call('leave', this.visit(inner, 'kept') as t.Expression, t.thisExpression());
  }

  private objectMember(node: t.ObjectMember, use: Use): void {
    if (node.computed) this.child(node, 'key');
    if (keyName(node) === '__super') this.found.readsSuperOnView = true;
    if (node.type === 'ObjectMethod') this.otherFunction(node);
    else this.child(node, 'value', use);
    if (node.type === 'ObjectProperty' && node.shorthand && this.isReceiver(node.value))
      this.set(node, 'shorthand', false);
  }

  private otherFunction(node: t.Node): void {
    this.within({ ownThis: false, ownReturn: false }, () => {
      this.child(node, 'params', 'written');
      this.child(node, 'body');
      this.child(node, 'value');
    });
  }

  private visit(node: t.Node, use: Use): t.Node {
    const inner = bare(node);
    if (inner !== node) {
      const replacement = this.visit(inner, use);
      return replacement === inner ? node : replacement;
    }
    if (this.isReceiver(node)) {
      this.found.thisEscapes = true;
      return this.view(node);
    }

    switch (node.type) {
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        return this.memberAccess(node, use);
      case 'CallExpression': {
        const called = this.callOnInstance(node);
        if (called)
          return use === 'dropped' || this.isStatic
            ? node
            : this.links.call('result', node, this.instance(called.receiver), called.callee);
        if (this.followsInto(node)) return node;
        const callee = bare(node.callee);
        if (callee.type === 'Identifier' && callee.name === 'eval') this.refuse('it calls eval', node);
        break;
      }
      case 'OptionalCallExpression':
        this.child(node, 'arguments');
        this.calleeThroughView(node, 'callee');
        return node;
      case 'TaggedTemplateExpression':
        this.child(node.quasi, 'expressions');
        this.calleeThroughView(node, 'tag');
        return node;
      case 'VariableDeclarator': {
        const references = node.init && this.isReceiver(node.init) ? this.context.aliases.get(node) : undefined;
        for (const reference of references ?? []) this.aliasReferences.add(reference);
        if (references) this.set(node, 'init', this.instance(node.init as t.Node));
        else this.child(node, 'init');
        this.child(node, 'id', 'written');
        return node;
      }
      case 'ReturnStatement': {
        if (!this.place.ownReturn) break;
        if (node.argument && !isFresh(node.argument)) this.found.returnsObject = true;
        const converts = !this.isStatic && !this.fn.async && !this.fn.generator;
        this.child(node, 'argument', converts ? 'returned' : 'kept');
        return node;
      }
      case 'UnaryExpression':
        if (node.operator === 'delete') this.deletion(node);
        else this.child(node, 'argument', 'dropped');
        return node;
      case 'ObjectProperty':
      case 'ObjectMethod':
        this.objectMember(node, use);
        return node;
      case 'ArrowFunctionExpression':
        this.within({ ownReturn: false }, () => {
          this.child(node, 'params', 'written');
          this.child(node, 'body');
        });
        return node;
      case 'FunctionExpression':
      case 'FunctionDeclaration':
      case 'StaticBlock':
      case 'ClassMethod':
      case 'ClassPrivateMethod':
      case 'ClassProperty':
      case 'ClassPrivateProperty':
      case 'ClassAccessorProperty':
        if ('computed' in node && node.computed) this.child(node, 'key');
        this.child(node, 'decorators');
        this.otherFunction(node);
        return node;
      case 'WithStatement':
        this.refuse('it has a with statement', node);
        break;
      case 'JSXIdentifier':
        if (node.name === 'this' && this.place.ownThis) this.refuse('it has a JSX tag that starts with this', node);
        break;
    }
    for (const key of this.t.VISITOR_KEYS[node.type] ?? [])
      if (!/^(type[A-Z]|returnType)/.test(key)) this.child(node, key, useOf(node, key));
    return node;
  }
}

/** How a node without a rule of its own uses the child under `key`. */
function useOf(node: t.Node, key: string): Use {
  switch (node.type) {
    case 'ExpressionStatement':
    case 'TemplateLiteral':
      return 'dropped';
    case 'BinaryExpression':
      return /^(==|!=|in)/.test(node.operator) ? 'kept' : 'dropped';
    case 'AssignmentExpression':
      if (key === 'left') return 'written';
      return /^(&&|\|\||\?\?)?=$/.test(node.operator) ? 'kept' : 'dropped';
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return key === 'left' ? 'written' : 'kept';
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'ObjectPattern':
    case 'RestElement':
      return 'written';
    case 'SwitchCase':
      return 'kept';
    default:
      return key === 'test' ? 'dropped' : 'kept';
  }
}

/** Gives a generated node the position of what it replaces, for source maps. */
function at<Generated extends t.Node>(original: t.Node, generated: Generated, name?: string): Generated {
  // Node labels a frame with the name at its call site, so the original's would show as `__super` or `this`.
  if (original.loc) generated.loc ??= { ...original.loc, identifierName: name };
  return generated;
}

/** Throws `NotLowered`. */
export function rewriteFunction(context: DefinitionContext, member: Member, fn: MemberFunction): Findings {
  return new MethodRewriter(context, member, fn).run();
}
