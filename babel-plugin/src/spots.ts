// A walk over a file that asks Babel for a path only where one is needed. Babel's own walk sets one up at every node,
// which costs nearly as much as all the lowering.
import type { NodePath, types as t } from '@babel/core';
import type { Types } from './syntax';

type Scope = NodePath['scope'];

/** A node, and the way to it. Its path must be asked for before the tree changes. */
export class Spot {
  private found: NodePath | undefined;
  /** By key, the paths of the node's children. Babel makes those of a list all at once. */
  private children: Map<string, NodePath[]> | undefined;

  constructor(
    readonly node: t.Node,
    readonly parent?: Spot,
    private readonly key = '',
    private readonly index = 0,
  ) {}

  static of(path: NodePath): Spot {
    return Object.assign(new Spot(path.node), { found: path });
  }

  getBinding(name: string): ReturnType<Scope['getBinding']> {
    return this.path.scope.getBinding(name);
  }

  get path(): NodePath {
    this.found ??= (this.parent as Spot).pathsUnder(this.key)[this.index];
    return this.found;
  }

  private pathsUnder(key: string): NodePath[] {
    this.children ??= new Map();
    let paths = this.children.get(key);
    if (!paths) {
      const got = this.path.get(key);
      paths = Array.isArray(got) ? got : [got];
      this.children.set(key, paths);
    }
    return paths;
  }
}

export interface SpotVisitor {
  enter?(spot: Spot): void;
  exit?(spot: Spot): void;
}

/** Passes over `this` and plain names, which are half of all nodes. */
export function walkSpots({ VISITOR_KEYS }: Types, program: NodePath<t.Program>, { enter, exit }: SpotVisitor): void {
  function visit(node: t.Node | null, parent: Spot, key: string, index: number): void {
    if (!node || node.type === 'ThisExpression' || (node.type === 'Identifier' && !node.decorators)) return;
    const spot = new Spot(node, parent, key, index);
    enter?.(spot);
    visitChildren(spot);
    exit?.(spot);
  }
  function visitChildren(spot: Spot): void {
    for (const key of VISITOR_KEYS[spot.node.type] ?? []) {
      const child = (spot.node as unknown as Record<string, t.Node | (t.Node | null)[] | null>)[key];
      if (Array.isArray(child))
        for (let index = 0; index < child.length; index++) visit(child[index], spot, key, index);
      else visit(child, spot, key, 0);
    }
  }
  visitChildren(Spot.of(program));
}
