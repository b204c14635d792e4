import { label, reject } from '../reject';

/** Checks the arguments of `Class(...)` or `Interface(...)`: a definition, a name, or both. */
export function checkEntryCall(entry: string, args: ArrayLike<unknown>): void {
  const first = args[0];
  const isNamed = typeof first === 'string';
  if (!isNamed && typeof first !== 'object') reject('BAD_DEFINITION', entry);
  if (args.length > (isNamed ? 2 : 1)) reject('EXTRA_ARGUMENTS', label(isNamed ? first : undefined), args.length);
  const mayOmitDefinition = entry !== 'Interface' && args[1] === undefined;
  if (isNamed && (typeof args[1] !== 'object' || !args[1]) && !mayOmitDefinition)
    reject('MISSING_DEFINITION', label(first));
}
