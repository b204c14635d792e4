// What each host must do once it is installed. A key is the name of a project's folder.
import { checkTypes } from '../types/check';
import { next, scriptTag, vite } from './checks/browsers';
import { bundlers, metro, pnpm, rspack } from './checks/bundlers';
import { awkwardProjects, babel, swc } from './checks/compilers';
import { jestWithCoverage, swcCoverage } from './checks/coverage';
import { bunAndDeno, register } from './checks/runtimes';
import { buildsAndRuns, type Check } from './checks/shared';
import { sourceMaps } from './checks/source-maps';

const types: Check = (project) => checkTypes(project.folder);

const packageLint: Check = async (project) => {
  await project.script('publint');
  await project.script('attw');
};

export const hosts: Record<string, Check> = {
  'babel-7': babel,
  'babel-7.13': buildsAndRuns,
  'babel-8': buildsAndRuns,
  'swc-1.16': swc('classwright/swc', 'classwright/swc-1.15'),
  'swc-1.15': swc('classwright/swc-1.15', 'classwright/swc'),
  'swc-cli': buildsAndRuns,
  'swc-coverage': swcCoverage,
  compilers: awkwardProjects,
  'jest-babel': jestWithCoverage,
  'jest-swc': jestWithCoverage,
  vite,
  rspack,
  next,
  bundlers,
  metro,
  pnpm,
  register,
  'bun-deno': bunAndDeno,
  'script-tag': scriptTag,
  'source-maps': sourceMaps,
  'typescript-5': types,
  'typescript-7': types,
  'package-lint': packageLint,
};
