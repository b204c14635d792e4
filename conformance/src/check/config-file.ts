import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { UsageError } from '../usage-error';
import { readSource, shown } from './files';

/** `CommaExpected` becomes `comma expected`. */
const inWords = ({ error }: ParseError): string =>
  printParseErrorCode(error)
    .replace(/\B(?=[A-Z])/g, ' ')
    .toLowerCase();

/** Reads JSON as people save it: with comments and trailing commas, in any encoding that a source may have. */
export function readConfigFile(path: string): unknown {
  const { text } = readSource(path);
  const errors: ParseError[] = [];
  const value = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length === 0) return value === undefined ? {} : value;
  const lines = text.slice(0, errors[0].offset).split(/\r\n?|\n/);
  const place = `${shown(path)}:${lines.length}:${lines[lines.length - 1].length + 1}`;
  throw new UsageError(`${place} is not valid JSON: ${inWords(errors[0])}. Comments and trailing commas are allowed.`);
}

/** For a file that belongs to another tool, which will say itself what is wrong with it. */
export function configOrNothing<Config>(path: string): Config | undefined {
  try {
    return (readConfigFile(path) ?? undefined) as Config | undefined;
  } catch {
    return undefined;
  }
}
