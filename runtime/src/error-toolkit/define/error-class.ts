import { FULL_NAME, SETTINGS, TEMPLATE } from '../../codec/keys';
import {
  type Bag,
  type Constructor,
  defineAccessor,
  each,
  type Fn,
  hasSymbols,
  isFunction,
  keysOf,
} from '../../engine';
import { isBuiltIn } from '../../engine/function-text';
import { LIVE, LOWERED } from '../../engine/keys';
import { conceal } from '../../engine/objects';
import { constructorMember } from '../../features/members/construct';
import { defineClass } from '../../kernel/chain';
import { COMPILED, CONST, FIELD, METHOD, OVERRIDE, PUBLIC, READONLY, STATIC, VIRTUAL } from '../../kernel/flags';
import type { Lowered } from '../../kernel/records';
import { findMember, findStatic, shapeOf } from '../../kernel/shape';
import { refuse } from '../../refusals/refuse';
import { errorToJson } from '../serialize/to-json';
import { forwardToBase, makeConstruct, warnOfReservedArgs } from './construct';
import { getTemplate, makeLive, setTemplate } from './live';
import { REFUSALS } from './refusals';
import { hasInstance, register } from './registry';
import { checkOptions, type Field, fieldsOf, type Settings, settingsFor } from './settings';

/** The class's members, as triples of name, flags and value. */
function membersFor(parent: Constructor, settings: Settings, fields: Field[], fullName: string | undefined): unknown[] {
  const members: unknown[] = [];
  each(fields, (field) => members.push(field.name, PUBLIC | FIELD | (field.isReadonly ? READONLY : 0), field.value));

  const shape = shapeOf(parent);
  const isDirect = !!shape && shape.type === parent;
  const inherited = isDirect ? (constructorMember(shape)?.value as Fn & Bag) : undefined;
  const parentConstructor = inherited && (SETTINGS in inherited ? (inherited.parentConstructor as Fn) : inherited);
  const base = isDirect ? (shape.base?.type as Constructor) : parent;
  const chooser = isDirect ? findStatic(shape, '__baseArgs') : undefined;
  const forwards = !isBuiltIn(base) && !parentConstructor && (!chooser || SETTINGS in chooser.layer.shape.prototype);
  const forward = forwards ? forwardToBase(settings) : undefined;
  if (forward) members.push('__baseArgs', PUBLIC | STATIC | METHOD | COMPILED, forward.baseArgs);

  const construct = makeConstruct(settings, parentConstructor, forward?.takeCall);
  conceal(construct, 'parentConstructor', parentConstructor);
  const replaces = findMember(shape, '__construct');
  members.push('__construct', PUBLIC | METHOD | COMPILED | (replaces ? OVERRIDE : 0), construct);
  if (!isFunction((parent.prototype as Bag).toJSON))
    members.push('toJSON', PUBLIC | METHOD | COMPILED | VIRTUAL, errorToJson);

  if (fullName || findStatic(shape, 'fullName')) members.push('fullName', PUBLIC | FIELD | CONST, fullName);
  if (fullName && hasSymbols && Symbol.hasInstance)
    members.push(Symbol.hasInstance, PUBLIC | FIELD | CONST, hasInstance);
  return members;
}

/** A definition in the form that the plugins give, whose functions run on the instance and so need no view. */
function definitionOf(members: unknown[]): Bag {
  const lowered: Lowered = {
    members,
    link(layer) {
      // The constructor reads its own arguments, so it need not declare as many as the one beneath.
      each(layer.members, (member) => {
        if (member.name === '__construct') member.replaced = undefined;
      });
      return { init: layer.inherit };
    },
  };
  const definition: Bag = {};
  definition[LOWERED] = lowered;
  return definition;
}

/** `defineError`, once the kernel has been handed the features for an error class. */
export function buildErrorClass(name: unknown, given: unknown): Constructor {
  const words = typeof name === 'string' && /^([^.\s]+\.)*([^.\s][^.\n]*)$/.exec(name);
  if (!words) refuse(REFUSALS, 'BAD_ERROR_NAME', typeof name === 'string' ? `'${name}'` : name);
  const owner = words[0];
  const fullName = words[1] ? owner : undefined;
  const options = checkOptions(owner, given);
  const parent = options.extends || (Error as unknown as Constructor);
  const fields = fieldsOf(owner, options);
  const settings = settingsFor(parent, options, fields);

  const definition = definitionOf(membersFor(parent, settings, fields, fullName));
  const type = defineClass({ finish: 'concrete', name: words[2], base: parent }, definition);

  const prototype = type.prototype;
  warnOfReservedArgs(owner, prototype, settings, options.args);
  conceal(prototype, SETTINGS, settings);
  defineAccessor(prototype, 'template', getTemplate, setTemplate);
  if (options.message !== undefined) conceal(prototype, TEMPLATE, options.message);
  if (TEMPLATE in prototype || settings.stack || keysOf(settings.append).length || keysOf(settings.lines).length)
    conceal(prototype, LIVE, makeLive);
  if (fullName) {
    conceal(prototype, FULL_NAME, fullName);
    register(fullName, type);
  }
  return type;
}
