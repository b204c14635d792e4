// tsx compiles a file before we see it, and two of its wrappers hide a definition from the plugins. Neither adds
// anything there, so they are overwritten with spaces, which keeps tsx's source map true.
import type { AnyNode, CallExpression, MemberExpression } from 'acorn';

type Span = [start: number, end: number];

const WRAPPED = /:__name\(|=__toESM\(/;

function* nodesOf(value: unknown): Generator<AnyNode> {
  const open = [value];
  for (const next of open) {
    if (typeof next !== 'object' || next === null) continue;
    if ('type' in next) yield next as AnyNode;
    for (const child of Object.values(next)) open.push(child);
  }
}

const isCallOf = (name: string, node: AnyNode | null | undefined): node is CallExpression =>
  node?.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === name;

const textOf = (node: AnyNode | undefined): unknown =>
  node?.type === 'Identifier' ? node.name : node?.type === 'Literal' && node.value;

/** All of a call but its first argument. */
const wrapperOf = ({ start, end, arguments: [kept] }: CallExpression): Span[] => [
  [start, kept.start],
  [kept.end, end],
];

/** `key: __name(function () {}, 'key')`. An engine gives the function that name anyway. */
function namingWrapper(node: AnyNode): Span[] {
  if (node.type !== 'Property' || node.computed || !isCallOf('__name', node.value)) return [];
  const [named, name] = node.value.arguments;
  return named?.type === 'FunctionExpression' && !named.id && textOf(name) === textOf(node.key)
    ? wrapperOf(node.value)
    : [];
}

/** `import_x = __toESM(require('x'))`, and each `import_x.default`, which for this package is the module itself. */
function importWrapper(node: AnyNode, packages: readonly string[], defaults: MemberExpression[]): Span[] {
  if (node.type !== 'VariableDeclarator' || !isCallOf('__toESM', node.init)) return [];
  const [required] = node.init.arguments;
  if (!isCallOf('require', required) || !packages.includes(textOf(required.arguments[0]) as string)) return [];
  const uses = defaults.filter(({ object }) => textOf(object) === textOf(node.id));
  // Only a name that tsx made up is sure to mean the same in every scope.
  if (uses.length > 0 && !String(textOf(node.id)).startsWith('import_')) return [];
  return [...wrapperOf(node.init), ...uses.map(({ object, end }): Span => [object.end, end])];
}

export function withoutTsxWrappers(code: string, packages: readonly string[]): string {
  if (!WRAPPED.test(code) || !packages.some((name) => code.includes(name))) return code;
  let nodes: AnyNode[];
  try {
    // Loaded late, since most programs never get here.
    const { parse }: typeof import('acorn') = require('acorn');
    nodes = [
      ...nodesOf(parse(code, { ecmaVersion: 'latest', sourceType: 'module', allowReturnOutsideFunction: true })),
    ];
  } catch {
    return code;
  }
  const defaults = nodes.filter(
    (node): node is MemberExpression =>
      node.type === 'MemberExpression' && !node.computed && textOf(node.property) === 'default',
  );
  const units = code.split('');
  for (const node of nodes)
    for (const span of [...namingWrapper(node), ...importWrapper(node, packages, defaults)]) units.fill(' ', ...span);
  return units.join('');
}
