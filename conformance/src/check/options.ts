import { UsageError } from '../usage-error';

/** The options as a configuration file or the command line gives them. */
export interface Options {
  args?: Record<string, unknown[]>;
  lanes?: string[];
  skip?: string[];
  engines?: string[];
  withPlugin?: boolean;
  strict?: boolean;
  timeout?: number;
}

const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === 'string');

const optionRules: Record<keyof Options, [string, (value: unknown) => boolean]> = {
  args: [
    'an array of arguments for each class',
    (value) => isObject(value) && Object.values(value).every(Array.isArray),
  ],
  lanes: ['an array of strings', isStrings],
  skip: ['an array of strings', isStrings],
  engines: ['an array of strings', isStrings],
  withPlugin: ['true or false', (value) => typeof value === 'boolean'],
  strict: ['true or false', (value) => typeof value === 'boolean'],
  timeout: [
    'a number of seconds, above 0 and at most 86400',
    (value) => typeof value === 'number' && value > 0 && value <= 86_400,
  ],
};

export function validated(options: unknown, place: string): Options {
  if (!isObject(options)) throw new UsageError(`${place}: the options must be an object.`);
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(optionRules, key)) {
      throw new UsageError(
        `${place}: unknown option "${key}". The options are ${Object.keys(optionRules).join(', ')}.`,
      );
    }
    const [wanted, accepts] = optionRules[key as keyof Options];
    if (value !== undefined && !accepts(value)) throw new UsageError(`${place}: "${key}" must be ${wanted}.`);
  }
  return options;
}
