import { oneOf } from './choices';
import { plainMethodRoles, privateName } from './model';
import { anyName, declaredName, inPortableTrait, inStatic, onCopyOfBase, reaches, type Scope, self } from './scope';

const method = (scope: Scope) => declaredName(scope, plainMethodRoles);

/** An ease.js trait gets its host's view from a call that returns `this`, so there only the type is compared. */
const resultOf = (scope: Scope, call: string) => (inPortableTrait(scope) ? `typeof ${call}` : call);

/** An object to use a member of: usually the view, reached in some way. */
export const receiver: (scope: Scope) => string = oneOf<Scope>('receiver', 24, {
  this: self,
  escaped: (s) => `t.same(${self(s)})`,
  sequence: (s) => `(0, ${self(s)})`,
  conditional: (s) => `(x ? ${self(s)} : ${self(s)})`,
  'in an array': (s) => `[${self(s)}][0]`,
  chain: (s) => {
    const name = declaredName(s, ['chain']);
    return name && !inPortableTrait(s) && `${receiver(s)}.${name}(x)`;
  },
  getter: (s) => {
    const name = declaredName(s, ['selfAccessor']);
    return name && `${self(s)}.${name}`;
  },
});

/** The same, or an object that may lack the member. */
const anyReceiver = oneOf<Scope>('other receiver', 20, {
  view: receiver,
  // ease.js has no `__inst` in the methods of a parent.
  instance: (s) => s.dialect.beyondEasejs && `(${self(s)}.__inst || t.stranger)`,
  'kept view': () => 't.kept',
  'another instance': () => 't.instance',
});

const property = oneOf<Scope & { name: string }>('property', 12, {
  dot: (s) => `.${s.name}`,
  literal: (s) => `['${s.name}']`,
  template: (s) => `[\`${s.name}\`]`,
  computed: (s) => `[t.same('${s.name}')]`,
});

/** A name to read or write. For ease.js that is neither the protected `p`, nor a field of a trait's base. */
export function dataName(scope: Scope): string {
  if (onCopyOfBase(scope)) return privateName('data', scope.definition.owner);
  const name = anyName(scope, 'data', 'accessor');
  return name === 'p' && !scope.dialect.beyondEasejs ? 'a' : name;
}

export const member = (scope: Scope, name: string): string => receiver(scope) + property({ ...scope, name });

/** Something to assign to, which holds a primitive. */
export function place(scope: Scope): string {
  const name = dataName(scope);
  return anyReceiver(scope) + property({ ...scope, name });
}

/** The static view: `this` in a static method, and `this.__self` elsewhere. */
export const statics = (scope: Scope): string => (inStatic(scope) ? self(scope) : `${self(scope)}.__self`);

/** In ease.js, a trait's `__self` is a class of its own. */
export const hasStatics = (scope: Scope): boolean => !inPortableTrait(scope);

const invoke = oneOf<Scope & { name: string }>('call', 10, {
  plain: (s) => `${member(s, s.name)}(${value(s)})`,
  call: (s) => `${member(s, s.name)}.call(${self(s)}, ${value(s)})`,
  apply: (s) => `${member(s, s.name)}.apply(${self(s)}, [${value(s)}])`,
  bind: (s) => `${member(s, s.name)}.bind(${self(s)})(${value(s)})`,
  spread: (s) => `${member(s, s.name)}(...[${value(s)}])`,
  parenthesised: (s) => `(${member(s, s.name)})(${value(s)})`,
  optional: (s) => `${receiver(s)}?.${s.name}?.(${value(s)})`,
  'tagged template': (s) => `${member(s, s.name)}\`tag\``,
  'taken off the object': (s) => `t.same(${member(s, s.name)}).call(${self(s)}, ${value(s)})`,
  'on an unrelated receiver': (s) => !s.dialect.hasEasejsTraits && `${member(s, s.name)}.call(t.stranger, ${value(s)})`,
  'on another instance': (s) => !s.dialect.hasEasejsTraits && `${member(s, s.name)}.call(t.instance, ${value(s)})`,
});

const superCall = oneOf<Scope>('super call', 5, {
  plain: (s) => `${self(s)}.__super(${value(s)})`,
  call: (s) => `${self(s)}.__super.call(${self(s)}, ${value(s)})`,
  apply: (s) => `${self(s)}.__super.apply(${self(s)}, [${value(s)}])`,
  spread: (s) => `${self(s)}.__super(...[${value(s)}])`,
  literal: (s) => `${self(s)}['__super'](${value(s)})`,
  optional: (s) => `${self(s)}.__super?.(${value(s)})`,
});

export function callSuper(scope: Scope): string {
  const call = resultOf(scope, superCall(scope));
  if (scope.member.role === 'async') return `(await ${call})`;
  return scope.member.role === 'generator' ? `(yield* ${call})` : call;
}

export function callMethod(scope: Scope): string | undefined {
  const name = method(scope);
  return name && resultOf(scope, invoke({ ...scope, name }));
}

export function callStatic(scope: Scope): string | false {
  const role = scope.choices.pick(['staticLow', 'staticHigh'] as const);
  return hasStatics(scope) && reaches(scope, role) && `${statics(scope)}.${anyName(scope, role)}?.(${value(scope)})`;
}

/** An expression whose value may be an object or a function, and so must not be turned into a string. */
export const anything: (scope: Scope) => string = oneOf<Scope>('observed', 6, {
  call: (s) => callMethod(s) ?? place(s),
  view: receiver,
  'method that may be missing': (s) => {
    const role = s.choices.pick(plainMethodRoles);
    return reaches(s, role) && !inPortableTrait(s) && `${anyReceiver(s)}.${anyName(s, role)}?.(${value(s)})`;
  },
  'function in a field': (s) => reaches(s, 'callback') && `${member(s, anyName(s, 'callback'))}?.(${value(s)})`,
  'object in a field': (s) => member(s, anyName(s, 'box')),
  'static method': callStatic,
  'static view': (s) => hasStatics(s) && statics(s),
  instance: (s) => s.dialect.beyondEasejs && `${self(s)}.__inst`,
});

/** An expression with a primitive value. */
export const value: (scope: Scope) => string = oneOf<Scope>('value', 5, {
  parameter: () => 'x',
  literal: (s) => s.choices.pick(['1', '0', '7', "'s'", 'null', 'undefined']),
  field: place,
  'protected field': (s) => !inPortableTrait(s) && member(s, 'p'),
  sum: (s) => `${place(s)} + ${place(s)}`,
  'optional field': (s) => `${receiver(s)}?.${dataName(s)}`,
  observed: (s) => `log(${anything(s)})`,
  typeof: (s) => `typeof ${member(s, method(s) ?? dataName(s))}`,
  template: (s) => `\`<\${${place(s)}}>\``,
  update: (s) => s.choices.pick([() => `${place(s)}++`, () => `--${place(s)}`])(),
  assignment: (s) => `(${place(s)} = ${value(s)})`,
  comparison: (s) => `(${receiver(s)} === ${s.choices.pick(['t.kept', 't.instance', self(s)])})`,
  instanceof: (s) => s.definition.kind === 'class' && `(${self(s)} instanceof ${s.definition.name})`,
  // Only in ease.js does `in` find a name that a caller added.
  in: (s) => {
    const name = dataName(s);
    return (s.dialect.beyondEasejs || s.definition.visible.has(name)) && `('${name}' in ${receiver(s)})`;
  },
  'static field': (s) => hasStatics(s) && `${statics(s)}.$('${anyName(s, 'staticData', 'constant')}')`,
  'static accessor': (s) =>
    hasStatics(s) && reaches(s, 'staticAccessor') && `${statics(s)}.${anyName(s, 'staticAccessor')}`,
  // In ease.js the keys of a view are the hidden ones.
  keys: (s) => s.dialect.beyondEasejs && !inStatic(s) && `Object.keys(${self(s)}).join()`,
});
