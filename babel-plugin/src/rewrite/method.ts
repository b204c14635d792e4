// The state of one walk over a method, and what `this` means at the current place in it.
import type { types as t } from '@babel/core';
import { BOUND, METHOD, OVERRIDE, PRIVATE, STATIC, WEAK } from '../../../runtime/src/kernel/flags';
import { LINK_SUPER, LINK_SUPER_SETTER } from '../../../runtime/src/kernel/format';
import * as build from '../build';
import { NotLowered } from '../diagnostics';
import type { Links } from '../links';
import type { Member, MemberFunction } from '../members';
import { bare, propertyName, type Types } from '../syntax';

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
export type Use = 'kept' | 'dropped' | 'returned' | 'written';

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
  /** It says `return this`. */
  returnsThis: boolean;
  /** It keeps the result of a call on `this`, which is its view if the callee returned `this`. */
  keepsResult: boolean;
  /** It needs its view, whatever its members turn out to be. */
  usesView: boolean;
  /** It hands its view to other code. */
  thisEscapes: boolean;
  /** It has a `__super` that depends on which method is running, such as a private helper's. */
  readsSuperOnView: boolean;
}

/** The name of `a.name`, if an outline can hold it. Any other is treated as a computed one. */
export function linkableName(node: t.MemberExpression | t.OptionalMemberExpression): string | undefined {
  const name = propertyName(node);
  return name?.includes(' ') ? undefined : name;
}

export class Method {
  readonly links: Links;
  readonly isStatic: boolean;
  readonly edits: Edit[] = [];
  readonly found: Findings = {
    returnsObject: false,
    returnsThis: false,
    keepsResult: false,
    usesView: false,
    thisEscapes: false,
    readsSuperOnView: false,
  };
  usesInstance = false;
  place: Place = { ownThis: true, ownReturn: true, inParameters: false };
  refusal: NotLowered | undefined;

  /** `visit` gives what is to stand in a node's place. */
  constructor(
    readonly context: DefinitionContext,
    readonly member: Member,
    readonly fn: MemberFunction,
    readonly aliasReferences: Set<t.Node>,
    readonly visit: (method: Method, node: t.Node, use: Use) => t.Node,
  ) {
    this.links = context.links;
    this.isStatic = !!(member.flags & STATIC);
  }

  within(change: Partial<Place>, walk: () => void): void {
    const outer = this.place;
    this.place = { ...outer, ...change };
    walk();
    this.place = outer;
  }

  set(holder: object, key: string | number, value: unknown): void {
    this.edits.push(() => Reflect.set(holder, key, value));
  }

  child(holder: object, key: string | number, use: Use = 'kept'): void {
    const value = (holder as Record<string, t.Node | (t.Node | null)[] | null | undefined>)[key];
    if (Array.isArray(value)) for (let index = 0; index < value.length; index++) this.child(value, index, use);
    else if (value) {
      const replacement = this.visit(this, value, use);
      if (replacement !== value) this.set(holder, key, build.at(value, replacement));
    }
  }

  /** Walks the parameters and the body of a nested function. */
  inside(fn: t.Node, ownThis: boolean): void {
    this.within({ ownThis, ownReturn: false }, () => {
      this.child(fn, 'params', 'written');
      this.child(fn, 'body');
      this.child(fn, 'value');
    });
  }

  refuse(reason: string, node: t.Node): void {
    this.refusal ??= new NotLowered(reason, node);
  }

  isReceiver(node: t.Node): boolean {
    const inner = bare(node);
    return inner.type === 'ThisExpression' ? this.place.ownThis : this.aliasReferences.has(inner);
  }

  /** The instance, for an expression that `isReceiver`. */
  instance(node: t.Node): t.Expression {
    const inner = bare(node);
    // A static method runs on its view, and a private one is reached only through code that has found the instance.
    const isGiven = this.isStatic || (this.member.flags & (PRIVATE | METHOD | BOUND | WEAK)) === (PRIVATE | METHOD);
    if (isGiven || inner.type === 'Identifier') return this.context.t.cloneNode(inner as t.Expression);
    if (this.place.inParameters) return this.links.instanceIf(this.links.isInstance());
    this.usesInstance = true;
    return build.at(inner, this.links.local('this'));
  }

  view(node: t.Node): t.Expression {
    if (this.isStatic) return this.instance(node);
    this.found.usesView = true;
    return this.links.call('view', this.instance(node));
  }

  /** For `this.name`, or the same through an alias: the name. A `__super` that is not the method's own has none. */
  receiverMember(node: t.Node): string | undefined {
    const name = node.type === 'MemberExpression' && this.isReceiver(node.object) ? linkableName(node) : undefined;
    return name !== '__super' || this.member.flags & OVERRIDE || this.member.name === '__construct' ? name : undefined;
  }

  superFunction(node: t.Node): t.Identifier {
    const isSetter = this.fn.type === 'ObjectMethod' && this.fn.kind === 'set';
    return build.at(node, this.links.ask(isSetter ? LINK_SUPER_SETTER : LINK_SUPER, this.member.id));
  }
}
