import * as acorn from 'acorn';
import { ancestor } from 'acorn-walk';
import { analyze } from 'eslint-scope';
import MagicString from 'magic-string';
import { literal } from './script';

/** A module as a script for realm/modules.js, with what it asks for. */
export interface Linked {
  code: string;
  isEsm: boolean;
  imports: string[];
  requires: string[];
}

const functionTypes = new Set(['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression']);

export function parse(code: string): acorn.Program {
  const options = { ecmaVersion: 'latest', ranges: true } as const;
  try {
    return acorn.parse(code, { ...options, sourceType: 'script', allowReturnOutsideFunction: true });
  } catch {
    return acorn.parse(code, { ...options, sourceType: 'module' });
  }
}

/**
 * Wraps an ES or CommonJS module in a function. Compilers can do that too, but only with ES5 helpers, and esbuild
 * renames classes on the way. This adds nothing but ES3, and keeps every line where it was.
 */
export function link(source: string): Linked {
  const code = source.replace(/^#!/, '//');
  const program = parse(code);
  const output = new MagicString(code);
  const isEsm = program.sourceType === 'module';
  const { prologue, imports, bindings } = rewriteDeclarations(program, output);
  const references = isEsm ? importReferences(program, bindings) : new Map<unknown, string>();
  const requires = new Set<string>();
  let awaits = false;

  ancestor(program, {
    Identifier(node, _state, ancestors) {
      const replacement = references.get(node);
      if (replacement) output.update(node.start, node.end, inPlaceOf(node, ancestors.at(-2), replacement));
    },
    CallExpression({ callee, arguments: [specifier] }) {
      if (callee.type !== 'Identifier' || callee.name !== 'require' || specifier?.type !== 'Literal') return;
      if (typeof specifier.value === 'string') requires.add(specifier.value);
    },
    MetaProperty(node) {
      if (node.meta.name === 'import') output.update(node.start, node.end, '__esm.meta');
    },
    AwaitExpression(_node, _state, ancestors) {
      awaits ||= !ancestors.some(({ type }) => functionTypes.has(type));
    },
  });

  // The body is a function of its own, so that it may declare `require` or `__dirname` itself.
  const head = `__modules.define(function (exports, require, module, __filename, __dirname, __esm) { return ${awaits ? 'async ' : ''}function () { `;
  const body = `${isEsm ? `"use strict"; ${prologue}` : ''}${output}`;
  return { code: `${head}${body}\n}; });`, isEsm, imports, requires: [...requires] };
}

interface Declarations {
  prologue: string;
  imports: string[];
  /** The expression that stands for each imported name. */
  bindings: Map<string, string>;
}

function rewriteDeclarations(program: acorn.Program, output: MagicString): Declarations {
  const imports: string[] = [];
  const bindings = new Map<string, string>();
  const exported = new Map<string, string>();
  const starred: string[] = [];
  const namespaceOf = (source: acorn.Literal): string => `__import${imports.push(String(source.value)) - 1}`;
  const replace = (start: number, end: number, text = ''): void => {
    output.update(start, end, text + output.original.slice(start, end).replace(/[^\n]/g, ''));
  };

  for (const node of program.body) {
    if (node.type === 'ImportDeclaration') {
      const namespace = namespaceOf(node.source);
      for (const specifier of node.specifiers) {
        const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
        bindings.set(
          specifier.local.name,
          specifier.type === 'ImportNamespaceSpecifier' ? namespace : member(namespace, name),
        );
      }
      replace(node.start, node.end, ';');
    } else if (node.type === 'ExportAllDeclaration') {
      const namespace = namespaceOf(node.source);
      if (node.exported) exported.set(nameOf(node.exported), namespace);
      else starred.push(namespace);
      replace(node.start, node.end, ';');
    } else if (node.type === 'ExportNamedDeclaration' && node.declaration) {
      for (const name of declaredNames(node.declaration)) exported.set(name, name);
      replace(node.start, node.declaration.start, ';');
    } else if (node.type === 'ExportNamedDeclaration') {
      const namespace = node.source && namespaceOf(node.source);
      for (const { local, exported: name } of node.specifiers) {
        exported.set(nameOf(name), namespace ? member(namespace, nameOf(local)) : nameOf(local));
      }
      replace(node.start, node.end, ';');
    } else if (node.type === 'ExportDefaultDeclaration') {
      const { declaration } = node;
      if (declaration.type.endsWith('Declaration') && 'id' in declaration && declaration.id) {
        exported.set('default', declaration.id.name);
        replace(node.start, declaration.start, ';');
      } else {
        // By way of a property, so that an anonymous class is called "default", as it is in a module.
        exported.set('default', '__default');
        replace(
          node.start,
          output.original.indexOf('default', node.start) + 'default'.length,
          ';var __default = { "default":',
        );
        output.appendLeft(output.original[node.end - 1] === ';' ? node.end - 1 : node.end, ' }["default"];');
      }
    }
  }

  const readers = [...exported].map(
    ([name, value]) => `[${literal(name)}, function () { return ${bindings.get(value) ?? value}; }]`,
  );
  const prologue = [
    // One call for all: a minifier would join separate ones with more commas than MuJS can parse.
    `__esm.expose([${readers.join(', ')}]);`,
    ...imports.map((specifier, index) => `var __import${index} = __esm.from(${literal(specifier)});`),
    ...starred.map((namespace) => `__esm.exposeAll(${namespace});`),
  ];
  return { prologue: prologue.join(' '), imports, bindings };
}

function importReferences(program: acorn.Program, bindings: Map<string, string>): Map<unknown, string> {
  const references = new Map<unknown, string>();
  if (bindings.size === 0) return references;
  const scopes = analyze(program as never, { ecmaVersion: 2022, sourceType: 'module' });
  for (const variable of scopes.globalScope?.childScopes[0].variables ?? []) {
    const replacement = bindings.get(variable.name);
    if (replacement) for (const { identifier } of variable.references) references.set(identifier, replacement);
  }
  return references;
}

function inPlaceOf(node: acorn.Identifier, parent: acorn.AnyNode | undefined, replacement: string): string {
  if (parent?.type === 'Property' && parent.shorthand) return `${node.name}: ${replacement}`;
  // An imported function is called without a receiver. Parentheses could join a line that lacks its semicolon.
  if (parent?.type === 'CallExpression' && parent.callee === node) return `__esm.unbound(${replacement})`;
  return replacement;
}

function declaredNames(node: acorn.AnyNode | null): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => declaredNames(id));
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return declaredNames(node.id);
    case 'ObjectPattern':
      return node.properties.flatMap((part) => declaredNames(part.type === 'Property' ? part.value : part));
    case 'ArrayPattern':
      return node.elements.flatMap(declaredNames);
    case 'AssignmentPattern':
      return declaredNames(node.left);
    case 'RestElement':
      return declaredNames(node.argument);
    default:
      return [];
  }
}

function nameOf(node: acorn.Identifier | acorn.Literal): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}

function member(namespace: string, name: string): string {
  return `${namespace}[${literal(name)}]`;
}
