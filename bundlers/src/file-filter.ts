// Which files `include` and `exclude` choose.
import { isAbsolute, posix, sep } from 'node:path';
import picomatch from 'picomatch';
import type { Pattern, Settings } from './options';
import { isOwnFile } from './own-files';

type Test = (path: string) => boolean;

/** From the first `node_modules` to the name of the innermost package. */
const PACKAGE_STEPS = /\/node_modules(\/.*node_modules)?(\/@[^/]+)?(\/[^/]+(?=\/))?(?=\/)/;

const withSlashes = (path: string): string => path.replaceAll(sep, '/');

function testOf(pattern: Pattern): Test {
  // `search` ignores the position that a global expression remembers.
  if (pattern instanceof RegExp) return (path) => path.search(pattern) >= 0;
  const folder = withSlashes(process.cwd()).replace(/[()[\]{}*?!+@|]/g, '\\$&');
  const glob = isAbsolute(pattern) || pattern.startsWith('**') ? withSlashes(pattern) : posix.join(folder, pattern);
  return picomatch(glob, { dot: true });
}

export function fileFilter({ include, exclude }: Settings): Test {
  const included = include?.map(testOf);
  const excluded = exclude?.map(testOf) ?? [];
  const excludeRulesOnPackages =
    exclude?.length === 0 || exclude?.some((pattern) => String(pattern).includes('node_modules'));

  return (file) => {
    const path = withSlashes(file);
    if (isOwnFile(file) || excluded.some((matches) => matches(path))) return false;
    if (excludeRulesOnPackages || !PACKAGE_STEPS.test(path)) return included?.some((matches) => matches(path)) ?? true;
    // A pattern such as `**/*.js` does not ask for packages: it matches just as well without one in the path.
    const outsidePackage = path.replace(PACKAGE_STEPS, '');
    return included?.some((matches) => matches(path) && !matches(outsidePackage)) ?? false;
  };
}
