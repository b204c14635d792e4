// What a project's files say of how it is built. A fault in a lane that it does not build breaks nothing for its users.
import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { isTypeScript } from '../lanes/compilers/compiler';
import { configOrNothing } from './config-file';
import { shown } from './files';
import type { CheckLane } from './lanes';
import type { Project } from './project';
import { governs, hasNativeClasses } from './tsconfig';

interface Manifest {
  engines?: { node?: unknown };
  browserslist?: unknown;
  main?: unknown;
  exports?: unknown;
  scripts?: unknown;
  babel?: unknown;
}

export interface PluginUse {
  /** The file that names the plugin. */
  file: string;
  /** Whether the `project` lanes read that file, and so have the plugin already. */
  isCompilerConfig: boolean;
}

const compilerConfig = /^(babel\.config\.|\.babelrc|\.swcrc$)/;
const bundlerConfig =
  /^(astro|esbuild|metro|next|nuxt|rolldown|rollup|rsbuild|rspack|tsdown|tsup|vite|webpack)\.config\./;
const ourPlugin = /(?<![@\w-])classwright\/(babel|swc(-[\d.]+)?|bundlers|register)(?![\w-])/;
const firstNodeWithClasses = 6;

const manifestIn = (folder: string): Manifest => configOrNothing(join(folder, 'package.json')) ?? {};

function repairsErrors(config: string): boolean {
  const code = config.replace(/(?<=^|\s)(\/\/.*|\/\*[\s\S]*?\*\/)/g, '');
  return ourPlugin.test(code) && !/errorClasses['"]?\s*:\s*false/.test(code);
}

function pluginUseIn(project: Project, folder: string): PluginUse | undefined {
  const namesPlugin = (name: string): boolean => {
    try {
      return repairsErrors(project.read(join(folder, name)).text);
    } catch {
      // The tool that it configures will say why it cannot be read.
      return false;
    }
  };
  const use = (name: string, isCompilerConfig: boolean): PluginUse => ({ file: join(folder, name), isCompilerConfig });
  const name = readdirSync(folder).find(
    (each) => (compilerConfig.test(each) || bundlerConfig.test(each)) && namesPlugin(each),
  );
  if (name) return use(name, compilerConfig.test(name));
  const { babel = '', scripts = '' } = manifestIn(folder);
  if (repairsErrors(JSON.stringify(babel))) return use('package.json', true);
  return repairsErrors(JSON.stringify(scripts)) ? use('package.json', false) : undefined;
}

/** Where the project's configuration turns on our repair of error classes, if it does. */
export function findPluginUse(project: Project): PluginUse | undefined {
  const folder = project.findFolder((each) => pluginUseIn(project, each) !== undefined);
  return folder === undefined ? undefined : pluginUseIn(project, folder);
}

/** What shows that this ES3 or ES5 lane is not the file's build. Where in doubt, nothing does. */
function whyNotLowered(project: Project, path: string, lane: CheckLane, ownLanes: CheckLane[]): string | undefined {
  const found = project.tsconfigFor(path);
  const tsconfig = found && governs(found, path) ? found : undefined;
  if (tsconfig && !hasNativeClasses(tsconfig)) return undefined;
  if (ownLanes.length > 0) return `lane project:${ownLanes[0].target} is your build`;

  const folder = project.findFolder((each) => existsSync(join(each, 'package.json')), path);
  const { browserslist, engines, main, exports, scripts } =
    folder === undefined ? ({} as Manifest) : manifestIn(folder);
  const isDescribed = found || main || exports || scripts;
  if (
    lane.compiler === 'tsc' &&
    !isTypeScript(path) &&
    !tsconfig &&
    isDescribed &&
    !/allowJs/.test(JSON.stringify(scripts))
  ) {
    return 'no tsconfig has tsc compile your JavaScript';
  }
  // A framework may read this list, and lower what TypeScript left.
  if (browserslist || project.findFolder((each) => existsSync(join(each, '.browserslistrc')), path)) return undefined;
  if (tsconfig) return `${shown(tsconfig.path)} targets ${tsconfig.target.toUpperCase().replace('NEXT', 'Next')}`;
  const oldestNode = Math.min(...(String(engines?.node).match(/(?<![\d.])\d+/g) ?? [0]).map(Number));
  return oldestNode >= firstNodeWithClasses ? `package.json asks for Node ${oldestNode} or later` : undefined;
}

/**
 * Why the project does not build a file as this lane does, if it says so.
 *
 * @param ranLanes those that can stand for its build instead
 */
export function whyNotBuilt(
  project: Project,
  path: string,
  lane: CheckLane,
  ranLanes: CheckLane[],
  plugin: PluginUse | boolean,
): string | undefined {
  if (plugin && !lane.plugin && ranLanes.some((other) => other.plugin)) {
    return `${plugin === true ? 'you build with' : `${basename(plugin.file)} has`} the plugin, which these cannot load`;
  }
  // To ask for an engine is to ask for the output that it reads.
  if (lane.syntax === 'modern' || lane.runsOn || !ranLanes.some(({ syntax }) => syntax === 'modern')) return undefined;
  const ownLanes = ranLanes.filter(({ compiler }) => compiler === 'project');
  return whyNotLowered(project, path, lane, ownLanes);
}
