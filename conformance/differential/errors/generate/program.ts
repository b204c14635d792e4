// Writes one chain of error classes: a root, parents that the plugin never sees, then the file under test.
import fc from 'fast-check';
import type { Tape } from '../../generate/blueprint';
import { Choices } from '../../generate/choices';
import { afterwards } from './behaviours';
import { bareFieldBody, classBody } from './classes';
import { type Level, oneOf } from './forms';
import { type Parent, root, writeParent } from './parents';

export interface Blueprint {
  head: Tape;
  parents: Tape[];
  classes: Tape[];
}

export interface Program {
  /** Runs first, and changes the realm. */
  setting: string;
  parents: Parent[];
  /** The file under test. It finds the parents as globals, and exports its classes. */
  source: string;
  forms: Set<string>;
}

const PARENT_NAMES = ['VendorError', 'ServiceError'];
const CLASS_NAMES = ['AppError', 'OrderError', 'PaymentError'];

const tape = fc.array(fc.nat(9999), { minLength: 12, maxLength: 12 });

export const blueprints: fc.Arbitrary<Blueprint> = fc.noBias(
  fc.record({
    head: tape,
    parents: fc.array(tape, { maxLength: PARENT_NAMES.length }),
    classes: fc.array(tape, { minLength: 1, maxLength: CLASS_NAMES.length }),
  }),
);

const setting = oneOf('realm', 14, {
  ordinary: () => '',
  'hides the text of functions': () =>
    `var show = Function.prototype.toString;
Function.prototype.toString = function () {
  var text = show.call(this);
  return /\\{\\s+\\[native code\\]\\s+\\}$/.test(text) ? text : 'function ' + this.name + '(a0) { [bytecode] }';
};`,

  'has frozen built-ins': () =>
    'Object.freeze(Error.prototype); Object.freeze(TypeError.prototype); Object.freeze(Error);',
  'takes no frames': () => 'Error.stackTraceLimit = 0;',
  'takes all frames': () => 'Error.stackTraceLimit = Infinity;',
  'formats its own stacks': () =>
    `Error.prepareStackTrace = function (error, sites) { return 'a stack of ' + (sites.length ? 'some' : 'no') + ' frames'; };`,
});

type Place = (body: string) => string;

const place = oneOf<Place>('place', 8, {
  'a declaration':
    ({ name, parent }) =>
    (body) =>
      `class ${name} extends ${parent} ${body}`,
  'an expression':
    ({ name, parent }) =>
    (body) =>
      `const ${name} = class extends ${parent} ${body};`,
  'a property':
    ({ name, parent }) =>
    (body) =>
      `exports.${name} = class extends ${parent} ${body};\nconst ${name} = exports.${name};`,
  'a block':
    ({ name, parent }) =>
    (body) =>
      `{ class ${name} extends ${parent} ${body} exports.${name} = ${name}; }\nconst ${name} = exports.${name};`,
  'a function':
    ({ name, parent }) =>
    (body) =>
      `const ${name} = (function () { class ${name} extends ${parent} ${body} return ${name}; })();`,
  'a mixin':
    ({ name, parent }) =>
    (body) =>
      `const mix${name} = (Base) => class ${name} extends Base ${body};\nconst ${name} = mix${name}(${parent});`,
  'a factory':
    ({ name, parent }) =>
    (body) =>
      `function make${name}(title) { const made = class extends ${parent} ${body}; return Object.defineProperty(made, 'name', { value: title }); }\nconst ${name} = make${name}('${name}');`,
  'over an anonymous mixin':
    ({ name, parent }) =>
    (body) =>
      `const under${name} = (Base) => class extends Base {};\nclass ${name} extends under${name}(${parent}) ${body}`,
  'over a parent that a call names':
    ({ name, parent }) =>
    (body) =>
      `class ${name} extends Tagged(${parent}, 'orders/${name}') ${body}`,
  'over a parent that a call names after itself':
    ({ name, parent }) =>
    (body) =>
      `class ${name} extends Named(${parent}, 'Made${name}') ${body}`,
});

export function writeProgram(blueprint: Blueprint, without: readonly string[] = []): Program {
  const forms = new Set<string>();
  let parent = '';
  let leftOut = without;
  const levelFor = (numbers: Tape, name: string): Level => {
    const level = { name, parent, choices: new Choices(numbers), without: leftOut, used: forms };
    parent = name;
    return level;
  };
  const head = levelFor(blueprint.head, '');
  parent = root(head);
  const endsBare = head.choices.oneIn(8) && !without.some((word) => 'bare field'.includes(word));
  // The judge would take the mended field of an error within the error for changed data.
  if (endsBare) leftOut = [...without, 'makes another of its class'];
  const parents = blueprint.parents.map((numbers, index) => writeParent(levelFor(numbers, PARENT_NAMES[index])));
  const classes = blueprint.classes.map((numbers, index) => {
    const level = levelFor(numbers, CLASS_NAMES[index]);
    const isBare = endsBare && index === blueprint.classes.length - 1;
    // The judge finds bare fields by the name of their class, which a factory hides from it.
    const text = place(isBare ? { ...level, without: [...without, 'a factory'] } : level)(
      isBare ? bareFieldBody(level) : classBody(level),
    );
    // No plugin can see a name that is given through an alias. The name stays, but takes the attributes of ours.
    const isHeldDirectly = /^(class|const \w+ = class) /.test(text);
    const ending = afterwards(isHeldDirectly ? level : { ...level, without: [...without, ' name'] });
    return [text, ending, `exports.${level.name} = ${level.name};`].filter(Boolean).join('\n');
  });
  return { setting: setting(head), parents, source: classes.join('\n'), forms };
}

export function showProgram({ setting, parents, source }: Program): string {
  const foreign = parents.map(
    (parent) =>
      `// ${parent.lowering ? `Lowered to ES5 by ${parent.lowering}` : 'As it is'}, without the plugin:\n${parent.source}`,
  );
  return [setting && `// First:\n${setting}`, ...foreign, `// The file under test:\n${source}`]
    .filter(Boolean)
    .join('\n');
}
