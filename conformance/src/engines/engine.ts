import type { Target } from '../lanes/lane';
import type { Program } from '../lanes/script';

/** What a program gave to `__host.finish`, or why it never did. */
export type Outcome<Result> = { result: Result } | { crash: string };

export interface Engine {
  name: string;
  /** The output that it is given, oldest first. */
  targets: Target[];
  /** Whether programs can import `node:` modules. */
  isNode?: boolean;
  /** Nothing if the engine is installed; otherwise how to install it. */
  missing(): string | undefined;
  /** Runs each program in a fresh realm. */
  run<Result>(programs: Program[], timeLimitMs: number): Promise<Outcome<Result>[]>;
  close?(): Promise<void>;
}

/** The globals that a new realm of Node lacks, and borrows from the outer one. */
export const webGlobals = [
  'structuredClone',
  'setTimeout',
  'clearTimeout',
  'queueMicrotask',
  'EventTarget',
  'Event',
  'DOMException',
  'URL',
] as const;
