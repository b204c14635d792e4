// Turns values into text that does not depend on positions in compiled code.
import type { Property } from './observation';

const MAX_DEPTH = 3;
const MAX_KEYS = 40;

/** Where SpiderMonkey and JavaScriptCore note the place in compiled code at which an error was made. */
const POSITION_KEYS: PropertyKey[] = ['fileName', 'lineNumber', 'columnNumber', 'sourceURL', 'line', 'column'];

export const isObject = (value: unknown): value is object => Object(value) === value;

/** The value that `read` gives, or a text that stands for what it threw. */
export function attempt<Value>(read: () => Value): Value | string {
  try {
    return read();
  } catch (thrown) {
    return `<threw ${describeThrown(thrown)}>`;
  }
}

/** The engine's own messages quote the code, which differs between builds. */
export function describeThrown(thrown: unknown): string {
  if (!isObject(thrown)) return String(thrown);
  const { name, message } = thrown as Error;
  return name === 'TypeError' || name === 'ReferenceError' ? name : withoutFrames(String(message));
}

/** A run of frames, as V8 and Hermes write them, or as SpiderMonkey and JavaScriptCore do. */
export const FRAMES = /(?:\n {4}at .*|(?:^|\n)(?:[\w$./<* ]*@(?:\S*:\d+:\d+|\[native code\])?(?=\n|$)))+/;

export function withoutFrames(text: string): string {
  return text.split(FRAMES).join('<frames>');
}

export class Renderer {
  /**
   * @param labels objects that are shown by a label
   * @param stacks stacks that are shown by a label, within any text
   */
  constructor(
    private readonly labels: Map<unknown, string> = new Map(),
    private readonly stacks: Map<string, string> = new Map(),
  ) {}

  withStack(stack: string, label: string): Renderer {
    return new Renderer(this.labels, new Map([[stack, label], ...this.stacks]));
  }

  labelStacks(text: string): string {
    let labelled = text;
    for (const [stack, label] of this.stacks) labelled = labelled.split(stack).join(label);
    return labelled;
  }

  value(value: unknown, depth = 0): string {
    if (typeof value === 'string') return JSON.stringify(withoutFrames(this.labelStacks(value)));
    if (!isObject(value)) return String(value);
    return this.labels.get(value) ?? (typeof value === 'function' ? '<function>' : this.contents(value, depth));
  }

  contents(object: object, depth = 0): string {
    if (depth >= MAX_DEPTH) return '{...}';
    return attempt(() => {
      const keys = new Set(Object.keys(object).slice(0, MAX_KEYS));
      if ('message' in object) keys.add('message');
      const read = (key: string): string => attempt(() => this.value(Reflect.get(object, key), depth + 1));
      return `{${[...keys].map((key) => `${key}: ${read(key)}`).join(', ')}}`;
    });
  }

  /** The own properties. No getter is called, except for `stack`, which some engines keep behind one. */
  properties(object: object, depth = 0): Property[] {
    const isPosition = (key: PropertyKey): boolean =>
      POSITION_KEYS.includes(key) && !Object.prototype.propertyIsEnumerable.call(object, key);
    const keys = Reflect.ownKeys(object).filter((key) => !isPosition(key));
    return keys.map((key) => {
      const descriptor = Object.getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
      const isData = 'value' in descriptor || key === 'stack';
      const attributes = { ...descriptor, writable: descriptor.writable || !!descriptor.set };
      return {
        key: String(key),
        value: isData ? attempt(() => this.value(Reflect.get(object, key), depth)) : '<accessor>',
        attributes: (['enumerable', 'writable', 'configurable'] as const).filter((name) => attributes[name]).join(' '),
      };
    });
  }
}
