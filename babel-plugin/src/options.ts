export interface Options {
  /** Modules whose imports are redirected to Classwright and compiled. */
  replaces: string[];
  errorClasses: boolean;
  invalid: 'error' | 'defer';
  uncompiled: 'allow' | 'error';
  es3: boolean;
  helpers: 'import' | 'inline';
  runtime: 'full' | 'minimal';
}

const isBoolean = (value: unknown): boolean => typeof value === 'boolean';

const accepted: Record<keyof Options, [string, (value: unknown) => boolean]> = {
  replaces: [
    'an array of module names',
    (value) => Array.isArray(value) && value.every((name) => typeof name === 'string' && name),
  ],
  errorClasses: ['true or false', isBoolean],
  invalid: ['"error" or "defer"', (value) => value === 'error' || value === 'defer'],
  uncompiled: ['"allow" or "error"', (value) => value === 'allow' || value === 'error'],
  es3: ['true or false', isBoolean],
  helpers: ['"import" or "inline"', (value) => value === 'import' || value === 'inline'],
  runtime: ['"full" or "minimal"', (value) => value === 'full' || value === 'minimal'],
};

export function readOptions(given: object): Options {
  const options: Options = {
    replaces: [],
    errorClasses: true,
    invalid: 'error',
    uncompiled: 'allow',
    es3: false,
    helpers: 'import',
    runtime: 'full',
  };
  const problems: string[] = [];
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(accepted, name)) {
      problems.push(`Unknown Classwright option "${name}"; the options are ${Object.keys(accepted).join(', ')}`);
    } else if (value !== undefined) {
      const [expected, accepts] = accepted[name as keyof Options];
      if (accepts(value)) Object.assign(options, { [name]: value });
      else problems.push(`The Classwright option "${name}" must be ${expected}, not ${JSON.stringify(value)}`);
    }
  }
  if (problems.length) throw new Error(problems.join('\n'));
  return options;
}
