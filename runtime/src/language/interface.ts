import { type Bag, create, each, type Fn, hide } from '../engine';
import { imitate } from '../engine/imitate';
import { DECLARED, INTERFACE } from '../engine/keys';
import { lookUp, newTable, store } from '../engine/table';
import interfaceRefusals from '../features/interfaces/refusals.json';
import { readDefinition } from '../features/members/definition';
import memberRefusals from '../features/members/refusals.json';
import { readWritten } from '../features/reading';
import { isA, isCompatible, isInterface, supportInstanceOf } from '../features/type-tests/type-tests';
import type { Entry } from '../kernel/entry';
import { features, label, type Provided, provide } from '../kernel/features';
import { ABSTRACT, CONST, METHOD, PUBLIC, STATIC } from '../kernel/flags';
import type { Contract, Declaration, Definition } from '../kernel/records';
import { refuse } from '../refusals/refuse';

/** Test doubles are made from an interface's prototype, so it lists a function for each method. */
function fillPrototype(type: Fn, parent: Fn | undefined, definition: Definition): void {
  if (parent) {
    type.prototype = create(parent.prototype);
    hide(type.prototype, 'constructor', type);
  }
  each(definition.declarations, (method) => {
    if (method.flags & STATIC) return;
    const stub = (): never => refuse(memberRefusals, 'ABSTRACT_CALL', label(definition.name), method.name);
    hide(stub, DECLARED, method);
    type.prototype[method.name] = imitate(stub, method.value as unknown[], method.name);
  });
}

function buildInterface(source: unknown, parent?: unknown, name?: string): Fn {
  const definition = readDefinition(source, 'interface', name, readWritten);
  each(definition.declarations, (method) => {
    method.flags = (method.flags & CONST ? 0 : method.flags & STATIC) | PUBLIC | ABSTRACT | METHOD;
  });
  const owner = label(definition.name);
  if (parent && !isInterface(parent)) refuse(interfaceRefusals, 'NOT_AN_INTERFACE', owner, parent);
  const inherited = parent ? ((parent as Bag)[INTERFACE] as Contract) : undefined;

  const methods = newTable<Declaration>();
  each((inherited?.methods || []).concat(definition.declarations), (method) => {
    const required = (lookUp(methods, method.name)?.value as unknown[] | undefined)?.length || 0;
    features.checks?.parameters(owner, method.name, (method.value as unknown[]).length, required);
    store(methods, method.name, method);
  });

  const type = function () {
    refuse(memberRefusals, 'NOT_INSTANTIABLE', owner, 'an interface');
  };
  const contract: Contract = {
    name: definition.name,
    lineage: (inherited?.lineage || []).concat([type]),
    methods: [],
    features,
  };
  each(methods.names, (method) => contract.methods.push(methods.byName[method]));
  fillPrototype(type, parent as Fn | undefined, definition);
  hide(type, INTERFACE, contract);
  hide(type, 'extend', (child: unknown) => buildInterface(child, type));
  hide(type, 'isCompatible', (value: unknown) => isCompatible(contract, value));
  hide(type, 'toString', () => `[object Interface${definition.name ? ` <${owner}>` : ''}]`);
  supportInstanceOf(type);
  return Object.freeze ? Object.freeze(type) : type;
}

export function interfaceEntry(given: Provided): Entry {
  provide(given);
  const entry = function (first: unknown, second: unknown) {
    features.checks?.entryCall('Interface', arguments);
    return typeof first === 'string' ? buildInterface(second, undefined, first) : buildInterface(first);
  } as Entry;
  entry.extend = (...args) => buildInterface(args.pop(), args.pop());
  entry.isInterface = isInterface;
  entry.isInstanceOf = isA;
  return entry;
}
