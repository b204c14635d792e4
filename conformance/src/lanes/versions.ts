// The package accepts any version of its optional peers, so that none can fail an install. They are checked here.

/** The oldest release of each compiler that the lanes can drive. */
const oldest: Record<string, string> = {
  '@babel/core': '7.13.0',
  '@babel/preset-env': '7.13.0',
  '@babel/preset-typescript': '7.13.0',
  '@swc/core': '1.3.100',
  esbuild: '0.14.54',
  typescript: '4.1.0',
};

/** The newest major of Babel that our plugin accepts. */
const newestBabel = 8;

/** The oldest SWC that can load a build of our plugin. */
export const oldestSwcForPlugin = '1.15.0';

export function isOlder(version: string, than: string): boolean {
  return version.localeCompare(than, 'en', { numeric: true }) < 0;
}

export function needsVersion(name: string, installed: string, wanted: string, tag: string | number): string {
  return `${name} ${installed} is installed, but ${wanted} is needed: npm install --save-dev ${name}@${tag}`;
}

/**
 * Why this version of a package cannot be used, with the command that mends it.
 *
 * @param babelMajor that of the installed `@babel/core`, which its presets have to match
 */
export function versionProblem(name: string, version: string, babelMajor?: number): string | undefined {
  if (!Object.hasOwn(oldest, name)) return undefined;
  const major = Number.parseInt(version, 10);
  if (name.startsWith('@babel/preset-') && babelMajor !== undefined && major > babelMajor) {
    return needsVersion(name, version, `version ${babelMajor}, as of @babel/core,`, babelMajor);
  }
  if (name === '@babel/core' && major > newestBabel) {
    return needsVersion(name, version, `version 7 or ${newestBabel}`, newestBabel);
  }
  if (!isOlder(version, oldest[name])) return undefined;
  return needsVersion(name, version, `${oldest[name]} or later`, name.startsWith('@babel/') ? 7 : 'latest');
}
