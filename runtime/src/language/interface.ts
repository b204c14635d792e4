import { type Bag, create, each, type Fn, hide } from '../engine';
import { DECLARED, INTERFACE } from '../engine/keys';
import { lookUp, newTable, store } from '../engine/table';
import { label, reject } from '../reject';
import type { Entry } from './class';
import { readDefinition } from './definition';
import { checkEntryCall } from './entry-call';
import { STATIC } from './flags';
import { imitate } from './methods';
import type { Contract, Declaration, Definition } from './model';
import { isA, isCompatible, isInterface, supportInstanceOf } from './reflection';

/** Test doubles are made from an interface's prototype, so it lists a function for each method. */
function fillPrototype(type: Fn, parent: Fn | undefined, definition: Definition): void {
  if (parent) {
    type.prototype = create(parent.prototype);
    hide(type.prototype, 'constructor', type);
  }
  each(definition.declarations, (method) => {
    if (method.flags & STATIC) return;
    const refuse = (): never => reject('ABSTRACT_CALL', label(definition.name), method.name);
    hide(refuse, DECLARED, method);
    type.prototype[method.name] = imitate(refuse, method.value as unknown[], method.name);
  });
}

function buildInterface(source: unknown, parent?: unknown, name?: string): Fn {
  const definition = readDefinition(source, 'interface', name);
  const owner = label(definition.name);
  if (parent && !isInterface(parent)) reject('NOT_AN_INTERFACE', owner, parent);
  const inherited = parent ? ((parent as Bag)[INTERFACE] as Contract) : undefined;

  const methods = newTable<Declaration>();
  each((inherited?.methods || []).concat(definition.declarations), (method) => {
    const required = (lookUp(methods, method.name)?.value as unknown[] | undefined)?.length || 0;
    if ((method.value as unknown[]).length < required) reject('TOO_FEW_PARAMETERS', owner, method.name, required);
    store(methods, method.name, method);
  });

  const type = function () {
    reject('NOT_INSTANTIABLE', owner, 'an interface');
  };
  const contract: Contract = { name: definition.name, lineage: (inherited?.lineage || []).concat([type]), methods: [] };
  each(methods.names, (method) => contract.methods.push(methods.byName[method]));
  fillPrototype(type, parent as Fn | undefined, definition);
  hide(type, INTERFACE, contract);
  hide(type, 'extend', (child: unknown) => buildInterface(child, type));
  hide(type, 'isCompatible', (value: unknown) => isCompatible(contract, value));
  hide(type, 'toString', () => `[object Interface${definition.name ? ` <${owner}>` : ''}]`);
  supportInstanceOf(type);
  return Object.freeze ? Object.freeze(type) : type;
}

function interfaceEntry(): Entry {
  const entry = function (first: unknown, second: unknown) {
    checkEntryCall('Interface', arguments);
    return typeof first === 'string' ? buildInterface(second, undefined, first) : buildInterface(first);
  } as Entry;
  entry.extend = (...args) => buildInterface(args.pop(), args.pop());
  entry.isInterface = isInterface;
  entry.isInstanceOf = isA;
  return entry;
}

export const Interface: Entry = /* @__PURE__ */ interfaceEntry();
