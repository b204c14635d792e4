import { setImmediate } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { Target } from '../lane';

export interface Source {
  path: string;
  text: string;
}

/** The settings of a tsconfig.json that change what a class means, or whether its file loads. */
export interface ClassSettings {
  useDefineForClassFields?: boolean;
  experimentalDecorators?: boolean;
  /** Without it, JSX calls `React.createElement`. */
  jsx?: 'react-jsx';
  jsxImportSource?: string;
}

export interface CompileOptions {
  target: Target;
  /** The Classwright plugin's options. Without them it stays out. */
  plugin?: Record<string, unknown>;
  settings?: ClassSettings;
}

/** Lowers one file's syntax, and leaves its imports and exports as they are. */
export type Compile = (source: Source, options: CompileOptions) => Promise<string>;

const oneAtATime = pLimit(1);

/** For compilers that block this thread: between their files, the lanes that need only other processes move on. */
export function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  return oneAtATime(() => setImmediate().then(work));
}

export function isTypeScript(path: string): boolean {
  return /\.[cm]?tsx?$/.test(path);
}

export function hasJsx(path: string): boolean {
  return /\.[jt]sx$/.test(path);
}
