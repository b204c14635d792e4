// Works out, by following bindings, which expressions are the language's entry points, stages and classes.
import type { NodePath, types as t } from '@babel/core';
import { bare, keyName, propertyName, stringOf } from './syntax';

export const PACKAGE = 'classwright';
export const HELPERS = 'classwright/helpers';
export const COMPILED_ENTRY = 'classwright/helpers/compiled';
export const MINIMAL_ENTRY = 'classwright/helpers/minimal';

const ENTRIES = ['Class', 'AbstractClass', 'FinalClass', 'Interface', 'Trait'] as const;
export type Entry = (typeof ENTRIES)[number];

/**
 * What a class extends: nothing, something from another file of the project, anything else, or the class that a call in
 * this file defines.
 */
export type Base = 'none' | 'project' | 'foreign' | t.Node;

/** What a chain has gathered so far. */
export interface Chain {
  entry: Entry;
  name?: string;
  /** The chain starts from a class or an interface, which is its base. */
  hasBase?: boolean;
  /** The call that defined that base. */
  definedBy?: t.Node;
  hasInterfaces?: boolean;
  hasTraits?: boolean;
}

export type Meaning =
  | { is: 'package' | 'helpers' | 'compiled' | 'lowered' }
  /** Anything that comes from another module, which may or may not be one of the language's classes. */
  | { is: 'imported'; isRelative: boolean }
  | { is: 'string'; text: string }
  | { is: 'entry' | 'stage' | 'type'; chain: Chain }
  /** `Class(x)`, where `x` may be a name or a definition. */
  | { is: 'open'; chain: Chain };

/** A call that belongs to the language. `step` is the method called, or `call` for a direct call. */
export interface Step {
  step: 'call' | 'extend' | 'implement' | 'use';
  on: 'entry' | 'stage' | 'type' | 'open';
  chain: Chain;
  /** Which argument is the definition, if the call ends a chain. */
  definitionAt?: number;
}

type Scope = Pick<NodePath['scope'], 'getBinding'>;
type Binding = NonNullable<ReturnType<Scope['getBinding']>>;

/** Babel counts a `var` in a loop as reassigned by its own declaration. */
export function isWrittenOnce(binding: Binding): boolean {
  return binding.constantViolations.every((violation) => violation.node === binding.path.node);
}

function moduleMeaning(source: string | undefined, replaces: string[]): Meaning | undefined {
  if (source === HELPERS || source === COMPILED_ENTRY || source === MINIMAL_ENTRY) return { is: 'helpers' };
  if (source === PACKAGE || replaces.includes(source as string)) return { is: 'package' };
  return { is: 'imported', isRelative: !!source?.startsWith('.') };
}

function memberMeaning(object: Meaning | undefined, name: string | undefined): Meaning | undefined {
  if (object?.is === 'helpers') return name === 'compiled' || name === 'compiledV2' ? { is: 'compiled' } : undefined;
  if (object?.is !== 'package') return object?.is === 'imported' ? object : undefined;
  const entry = ENTRIES.find((candidate) => candidate === name);
  return entry ? { is: 'entry', chain: { entry } } : name === 'default' ? object : undefined;
}

/** A definition could declare its own static `extend`, `implement` or `use`, unless all its keys show otherwise. */
function keepsChainMethods(definition: t.Node | undefined): boolean {
  const object = definition && bare(definition);
  if (!object) return true;
  return (
    object.type === 'ObjectExpression' &&
    object.properties.every((member) => {
      if (member.type === 'SpreadElement') return false;
      const key = keyName(member);
      if (key !== undefined) return !/\s(extend|implement|use)$/.test(key) || !/\b(static|const)\s/.test(key);
      return (
        member.key.type === 'MemberExpression' &&
        member.key.object.type === 'Identifier' &&
        member.key.object.name === 'Symbol'
      );
    })
  );
}

function offers({ is, chain }: Meaning & { chain: Chain }, method: string | undefined): method is Step['step'] {
  if (method === 'extend') return true;
  if (chain.entry === 'Interface' || (chain.entry === 'FinalClass' && is === 'entry')) return false;
  if (method === 'implement') return !chain.hasInterfaces && !chain.hasTraits;
  return method === 'use' && chain.entry !== 'Trait';
}

export class Recogniser {
  private readonly bindings = new Map<Binding, Meaning>();
  /** Their names. Any other needs no scope, which takes time to find. */
  private readonly names = new Set<string>();

  constructor(private readonly replaces: string[]) {}

  noteImport(node: t.ImportDeclaration | t.TSImportEqualsDeclaration, scope: Scope): void {
    if (node.type === 'TSImportEqualsDeclaration') {
      const reference = node.moduleReference;
      if (reference.type === 'TSExternalModuleReference')
        this.bind(node.id, moduleMeaning(reference.expression.value, this.replaces), scope);
      return;
    }
    const module = moduleMeaning(node.source.value, this.replaces);
    for (const specifier of node.specifiers) {
      const imported = specifier.type === 'ImportSpecifier' ? specifier.imported : undefined;
      const name = imported && (imported.type === 'Identifier' ? imported.name : imported.value);
      this.bind(specifier.local, imported ? memberMeaning(module, name) : module, scope);
    }
  }

  noteDeclarator({ id, init }: t.VariableDeclarator, scope: Scope): void {
    const meaning = init ? this.meaningOf(init, scope) : undefined;
    if (!meaning || meaning.is === 'open') return;
    if (id.type === 'Identifier') this.bind(id, meaning, scope);
    if (id.type !== 'ObjectPattern') return;
    for (const property of id.properties) {
      if (property.type === 'ObjectProperty' && property.value.type === 'Identifier') {
        this.bind(property.value, memberMeaning(meaning, keyName(property)), scope);
      }
    }
  }

  private bind(id: t.Identifier, meaning: Meaning | undefined, scope: Scope): void {
    const binding = meaning && scope.getBinding(id.name);
    if (!binding || !isWrittenOnce(binding)) return;
    this.bindings.set(binding, meaning);
    this.names.add(id.name);
  }

  meaningOf(expression: t.Node, scope: Scope): Meaning | undefined {
    const node = bare(expression);
    const text = stringOf(node);
    if (text !== undefined) return { is: 'string', text };
    switch (node.type) {
      case 'Identifier':
        return this.names.has(node.name) ? this.bindings.get(scope.getBinding(node.name) as Binding) : undefined;
      case 'MemberExpression':
        return memberMeaning(this.meaningOf(node.object, scope), propertyName(node));
      case 'SequenceExpression':
        // `(0, module.Class)`, as other compilers write an imported call.
        return node.expressions.length === 2 && node.expressions[0].type === 'NumericLiteral'
          ? this.meaningOf(node.expressions[1], scope)
          : undefined;
      case 'CallExpression':
        return this.callMeaning(node, scope);
      default:
        return undefined;
    }
  }

  private callMeaning(call: t.CallExpression, scope: Scope): Meaning | undefined {
    const callee = bare(call.callee);
    if (callee.type === 'Identifier' && callee.name === 'require' && !scope.getBinding('require')) {
      return call.arguments.length === 1 ? moduleMeaning(stringOf(call.arguments[0]), this.replaces) : undefined;
    }
    const found = this.resolveCall(call, scope);
    if (!found || 'is' in found) return found;
    const { step, chain, definitionAt } = found;
    if (step === 'implement') return { is: 'stage', chain: { ...chain, hasInterfaces: true } };
    if (step === 'use') return { is: 'stage', chain: { ...chain, hasTraits: true } };
    if (step === 'call' && found.on !== 'entry') return undefined;
    if (step === 'call' && definitionAt === undefined)
      return call.arguments.length ? { is: 'stage', chain } : undefined;
    if (step === 'call' && call.arguments.length === 1 && bare(call.arguments[0]).type !== 'ObjectExpression') {
      return this.meaningOf(call.arguments[0], scope)?.is === 'lowered' ? undefined : { is: 'open', chain };
    }
    if (chain.entry === 'Trait' || !keepsChainMethods(call.arguments[definitionAt ?? 0])) return undefined;
    const entry = chain.entry === 'Interface' ? 'Interface' : 'Class';
    return { is: 'type', chain: { entry, hasBase: true, definedBy: call } };
  }

  baseOf(call: t.CallExpression, { step, on, chain }: Step, scope: Scope): Base {
    const given = step === 'extend' && on !== 'type' ? call.arguments.at(-2) : undefined;
    if (!given || bare(given).type === 'NullLiteral') return chain.definedBy ?? 'none';
    const meaning = this.meaningOf(given, scope);
    if (meaning && 'chain' in meaning) return meaning.chain.definedBy ?? 'foreign';
    return meaning?.is === 'imported' && meaning.isRelative ? 'project' : 'foreign';
  }

  stepOf(call: t.CallExpression, scope: Scope): Step | undefined {
    const found = this.resolveCall(call, scope);
    return found && 'step' in found ? found : undefined;
  }

  /** The step, or for a call that is none, what it gives. */
  private resolveCall(call: t.CallExpression, scope: Scope): Step | Meaning | undefined {
    const callee = bare(call.callee);
    const args = call.arguments;
    if (args.some((argument) => argument.type === 'SpreadElement')) return undefined;
    const object = callee.type === 'MemberExpression' ? this.meaningOf(callee.object, scope) : undefined;
    const method = callee.type === 'MemberExpression' ? propertyName(callee) : undefined;

    if (object && 'chain' in object) {
      if (!offers(object, method)) return undefined;
      const isDefinition = method === 'extend' && args.length > 0 && (object.is !== 'type' || args.length === 1);
      return {
        step: method,
        on: object.is,
        chain: object.chain,
        definitionAt: isDefinition ? args.length - 1 : undefined,
      };
    }
    const target = callee.type === 'MemberExpression' ? memberMeaning(object, method) : this.meaningOf(callee, scope);
    if (target?.is === 'compiled') return { is: 'lowered' };
    if (target?.is === 'imported') return /^(extend|implement|use)$/.test(method ?? '') ? target : undefined;
    if (target?.is === 'stage') return { step: 'call', on: 'stage', chain: target.chain };
    if (target?.is !== 'entry') return undefined;

    const first = args.length ? this.meaningOf(args[0], scope) : undefined;
    const name = first?.is === 'string' ? first.text : undefined;
    const definitionAt = args.length === 2 ? 1 : args.length === 1 && name === undefined ? 0 : undefined;
    return { step: 'call', on: 'entry', chain: { entry: target.chain.entry, name }, definitionAt };
  }
}
