import { Choices, type Dialect, isBarred } from './choices';
import { callSuper, value } from './expressions';
import { type Definition, has, isAbstract, isAccessor, type Member } from './model';
import type { Scope } from './scope';
import { chainResult, result, statement } from './statements';

const aliasDeclarations = ['var self = this;', 'const self = this;', 'let self; self = this;'];

function writeKey({ name, access, keywords }: Member, choices: Choices): string {
  const implied = name.startsWith('_') && !name.startsWith('__') ? 'private' : 'public';
  const words = access === implied && !choices.oneIn(4) ? keywords : [access, ...keywords];
  return `'${[...words, name].join(' ')}'`;
}

/** Writes a function body: a log line, the member's statements, and what `finish` gives. */
function writeBody(scope: Scope, finish: (scope: Scope) => string, prelude = ''): string {
  const { definition, member } = scope;
  const lines = [`log('${definition.name}.${member.name}', x);`];
  if (member.role === 'async') lines.push('await x;');
  if (member.role === 'generator') lines.push('yield this;');
  for (const tape of member.blueprint.statements) lines.push(statement({ ...scope, choices: new Choices(tape) }));
  if (scope.hasSuper && !scope.choices.oneIn(3)) lines.push(`log(${callSuper(scope)});`);
  lines.push(finish(scope));
  if (lines.some((line) => /\bself\b/.test(line))) lines.unshift(scope.choices.pick(aliasDeclarations));
  return `{${prelude}\n${lines.map((line) => `    ${line}\n`).join('')}  }`;
}

function writeAccessor(key: string, scope: Scope): string {
  const returnsView = scope.member.role === 'selfAccessor';
  const getter = writeBody(scope, (s) => `return ${returnsView ? chainResult(s) : value(s)};`, ' var x = 1;');
  if (returnsView || scope.choices.oneIn(5)) return `get ${key}() ${getter}`;
  return `get ${key}() ${getter},\n  set ${key}(x) ${writeBody(scope, () => '')}`;
}

function writeMethod(key: string, scope: Scope): string {
  const { choices, member } = scope;
  const hasDefault = choices.oneIn(8);
  const parameters = hasDefault ? `(x, y = ${value({ ...scope, hasAlias: false })})` : '(x)';
  const finish = (s: Scope) => `return ${member.role === 'chain' ? chainResult(s) : result(s)};`;
  const isShorthand = !choices.oneIn(2);
  const inside = { ...scope, hasNativeSuper: isShorthand && scope.dialect.beyondEasejs, canReturn: true };
  const body = writeBody(inside, finish, hasDefault ? ' log(y);' : '');
  const prefix = member.role === 'async' ? 'async ' : '';
  const star = member.role === 'generator' ? '*' : '';
  return isShorthand
    ? `${prefix}${star}${key}${parameters} ${body}`
    : `${key}: ${prefix}function${star} ${parameters} ${body}`;
}

function writeMember(definition: Definition, member: Member, dialect: Dialect): string {
  const choices = new Choices(member.blueprint.result);
  // ease.js only finds `__mixin` under exactly that key.
  const key = member.name === '__mixin' ? '__mixin' : writeKey(member, choices);

  const hasSuper =
    has(member, 'override') && !isBarred(dialect, 'super call') && (!isAccessor(member.role) || dialect.beyondEasejs);
  const scope: Scope = {
    choices,
    dialect,
    definition,
    member,
    ceiling: member.role === 'setup' && dialect.hasEasejsTraits ? 'chain' : member.role,
    ownsThis: true,
    hasAlias: true,
    hasSuper,
  };

  if (isAbstract(member)) return `${key}: ['x']`;
  if (has(member, 'proxy')) return `${key}: '${choices.pick(['box', `_box${definition.owner}`])}'`;
  if (isAccessor(member.role)) return writeAccessor(key, scope);
  switch (member.role) {
    case 'data':
    case 'staticData':
    case 'constant':
      return `${key}: ${choices.pick([`${definition.owner + 10}`, `'${definition.name}'`, '0', 'undefined'])}`;
    case 'callback':
      return `${key}: null`;
    case 'box':
      return `${key}: { m0: t.echo, m1: t.echo, m2: t.echo }`;
    default:
      return writeMethod(key, scope);
  }
}

/** Writes the definition object. */
export function writeMembers(definition: Definition, dialect: Dialect): string {
  return `{\n${definition.members.map((member) => `  ${writeMember(definition, member, dialect)},\n`).join('')}}`;
}
