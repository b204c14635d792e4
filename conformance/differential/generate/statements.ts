import { oneOf } from './choices';
import {
  anything,
  callMethod,
  callStatic,
  callSuper,
  dataName,
  hasStatics,
  member,
  place,
  receiver,
  statics,
  value,
} from './expressions';
import { has, isAccessor, plainMethodRoles } from './model';
import { anyName, declaredName, inPortableTrait, inStatic, reaches, type Scope, self } from './scope';

/** `await` and `yield` cannot cross into another function, and a call of such a `__super` needs them. */
const hasPlainSuper = (s: Scope): boolean => s.hasSuper && !['async', 'generator'].includes(s.member.role);
/** Beside another override, the raw runtime gives a method with a nested `__super` a stand-in for its view. */
const overridesAlone = ({ definition, member }: Scope): boolean =>
  !isAccessor(member.role) &&
  definition.members.every((other) => other === member || !(has(other, 'override') || other.role === 'setup'));
const inArrow = (s: Scope): Scope => ({ ...s, canReturn: false, hasSuper: hasPlainSuper(s) && overridesAlone(s) });
const inFunction = (s: Scope): Scope => ({ ...inArrow(s), ownsThis: false });
const onOtherThis = (s: Scope): Scope => ({ ...inArrow(s), hasSuper: false, ownsThis: true });
const inCallback = (s: Scope): Scope => ({ ...onOtherThis(s), ceiling: 'callback' });

const write: (scope: Scope) => string = oneOf<Scope>('write', 4, {
  plain: (s) => `${place(s)} = ${value(s)};`,
  compound: (s) => `${place(s)} ${s.choices.pick(['+=', '-=', '|=', '**='])} ${value(s)};`,
  logical: (s) => `${place(s)} ${s.choices.pick(['||=', '&&=', '??='])} ${value(s)};`,
  'array pattern': (s) => `[${place(s)}, ${place(s)} = 3] = [${value(s)}];`,
  'object pattern': (s) => `({ k: ${place(s)} } = { k: ${value(s)} });`,
  'for-in target': (s) => `for (${place(s)} in { k: 1 });`,
  'for-of target': (s) => `for (${place(s)} of [${value(s)}]);`,
  'Object.assign': (s) => `Object.assign(${self(s)}, { ${dataName(s)}: ${value(s)} });`,
  delete: (s) => {
    if (!s.dialect.beyondEasejs) return false;
    // Only a class's own text shows that a private field must be deletable.
    const target = place(s);
    if (!/^(this|self)(\.\w+|\[[^\]]+\])$/.test(target) && target.includes('_')) return false;
    if (target.endsWith(')]')) s.definition.leftAlone = 'it deletes a computed member';
    return `log(delete ${target});`;
  },
  'function into a field': (s) =>
    reaches(s, 'callback') &&
    `${member(s, anyName(s, 'callback'))} = function (x) { log(this); ${write(inCallback(s))} return this; };`,
  'Object.defineProperty': (s) =>
    `Object.defineProperty(${self(s)}, 'defined', { value: x, configurable: true }); log(${self(s)}.defined);`,
  'view into a field': (s) => `${member(s, anyName(s, 'box'))} = { held: ${self(s)}, m0: t.echo, m1: t.echo };`,
  'over a method': (s) => {
    const name = declaredName(s, ['low', 'middle']);
    return name && `${member(s, name)} = t.echo;`;
  },
  'static field': (s) => {
    // A write that throws leaves the private statics of an ease.js class open.
    const name = s.dialect.beyondEasejs ? anyName(s, 'staticData', 'constant') : s.definition.visible.get('s')?.name;
    return name && hasStatics(s) && `log(${statics(s)}.$('${name}', ${value(s)}));`;
  },
});

const nested = oneOf<Scope>('nested', 1, {
  arrow: (s) => `(() => { ${statement(inArrow(s))} })();`,
  'function with an alias': (s) => `(function () { ${statement(inFunction(s))} })();`,
  'function called on this': (s) => `(function () { ${statement(onOtherThis(s))} }).call(${self(s)});`,
  'function bound to this': (s) => `(function () { ${statement(onOtherThis(s))} }).bind(${self(s)})();`,
  'function with thisArg': (s) => `[0].forEach(function () { ${statement(onOtherThis(s))} }, ${self(s)});`,
  'function on another object': (s) => `(function () { ${write(inCallback(s))} }).call(t.stranger);`,
  'bound function that returns this': (s) => `log((function () { return this; }).bind(${self(s)})());`,
  'object method': (s) => `({ a: 5, run() { log(this.a); ${statement(inFunction(s))} } }).run();`,
  'native class': (s) => `log(new (class { a = 6; b = this.a; [${self(s)}.${dataName(s)}]() {} })().b);`,
  definition: (s) => {
    const own = anyName(s, 'data');
    const run = `run() { log(this.${own}); ${statement({ ...inFunction(s), hasSuper: false })} return this; }`;
    return `log(Class({ 'private ${own}': 8, outer: ${value({ ...s, hasSuper: false })}, ${run} })().run().outer);`;
  },
  'later arrow': (s) => `t.later(() => { ${statement({ ...inArrow(s), hasSuper: false })} });`,
  'later function': (s) => `t.later(function () { ${statement({ ...inFunction(s), hasSuper: false })} });`,
  'default parameter': (s) => `((y = ${value(s)}) => log(y))();`,
  'shadowed alias': (s) => `((self) => log(self.${dataName(s)}))(t.stranger);`,
  'reassigned alias': (s) => `{ let it = ${self(s)}; if (x) it = t.kept; log(it.${dataName(s)}); }`,
  'alias read before it is set': (s) =>
    `(() => { log(it?.${dataName(s)}); var it = ${self(s)}; log(it.${dataName(s)}); })();`,
  'alias of an alias': (s) => `{ const it = ${self(s)}, again = it; again.${dataName(s)} = x; log({ again }); }`,
  // After an exception, ease.js may call the wrong `__super`.
  catch: (s) => s.dialect.beyondEasejs && `try { ${statement(s)} } catch (error) { log(error); }`,
  finally: (s) => `try { ${statement(s)} } finally { log(${place(s)}); }`,
});

export const statement: (scope: Scope) => string = oneOf<Scope>('statement', 2, {
  read: (s) => `log(${place(s)});`,
  value: (s) => `log(${value(s)});`,
  observe: (s) => `log(${anything(s)});`,
  call: (s) => `log(${callMethod(s) ?? (callStatic(s) || anything(s))});`,
  'call for its effect': (s) => `${anything(s)};`,
  write,
  'write and read': (s) => `${write(s)} log(${place(s)});`,
  nested,
  'nested and read': (s) => `${nested(s)} log(${place(s)});`,
  super: (s) => s.hasSuper && `log(${callSuper(s)});`,
  'super by property': (s) => {
    const { name, role, keywords } = s.member;
    const isMethod = ['low', 'middle', 'high', 'chain'].includes(role) && keywords.includes('override');
    // In a parent, `this.m` is the override of a subclass, whose `super` leads back here.
    return (
      isMethod &&
      s.hasSuper &&
      !s.dialect.hasEasejsTraits &&
      `if (t.once()) log(${self(s)}.${name}.super?.call(${self(s)}, x));`
    );
  },
  'super through an escaped view': (s) =>
    hasPlainSuper(s) && !inPortableTrait(s) && `log(t.same(${self(s)}).__super(${value(s)}));`,
  'super in a function called on this': (s) =>
    inArrow(s).hasSuper && !inPortableTrait(s) && `log((function () { return this.__super(x); }).call(${self(s)}));`,
  // The `__super` of whichever override is running leads to a method like that one, so only the first is called.
  'super in a helper': (s) => {
    const isHelper = s.member.access === 'private' && plainMethodRoles.includes(s.member.role) && s.canReturn;
    return isHelper && s.dialect.beyondEasejs && `if (t.once()) log(${self(s)}.__super?.(x));`;
  },
  'native super': (s) => {
    const name =
      s.hasNativeSuper && s.ownsThis && s.hasSuper && plainMethodRoles.includes(s.member.role) && s.member.name;
    // Uncompiled, a trait needs a view to know what lies beneath it.
    return name && `${s.definition.kind === 'trait' ? 'if (this.__inst) ' : ''}log(super.${name}(${value(s)}));`;
  },
  // A call in the `finally` that returned the instance would make compiled callers take this result for the instance.
  'return through finally': (s) =>
    s.canReturn && s.choices.oneIn(3) && `try { return ${self(s)}; } finally { log(${self(s)}.a); }`,
  'destructure this': (s) =>
    `{ const { ${dataName(s)}: one, ${dataName(s)}: two = 4 } = ${receiver(s)}; log(one, two); }`,
  keep: (s) => !inStatic(s) && !inPortableTrait(s) && `t.keep(${receiver(s)});`,
  throw: (s) => s.choices.oneIn(4) && "if (x === 2) throw new RangeError('planned');",
});

/** What a method that is used in chains returns: always its view, or something that stands for it. */
export const chainResult = oneOf<Scope>('chain result', 2, {
  this: self,
  receiver,
  super: (s) => s.hasSuper && !inPortableTrait(s) && callSuper(s),
  arrow: (s) => `(() => ${self(s)})()`,
  logical: (s) => `x && ${self(s)} || ${self(s)}`,
});

export const result = oneOf<Scope>('result', 2, {
  value,
  view: chainResult,
  anything,
  call: callMethod,
  super: (s) => s.hasSuper && callSuper(s),
  'view or value': (s) => `x ? ${self(s)} : ${value(s)}`,
  'view in an array': (s) => `[${self(s)}]`,
  'kept view': () => 't.kept',
});
