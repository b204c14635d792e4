export type CheckName =
  | 'instanceof'
  | 'subclass'
  | 'name'
  | 'message'
  | 'stack-header'
  | 'top-frame'
  | 'cause'
  | 'real-error'
  | 'enumerable'
  | 'structured-clone'
  | 'members';

export interface CheckOptions {
  /** Constructor arguments, as JSON values, by export or class name: `{ HttpError: [404, 'Gone'] }`. */
  args?: Record<string, readonly unknown[]>;
  /** Lanes to run, whole or in part: `['babel:es5', 'swc']`. All by default. */
  lanes?: readonly string[];
  /** Checks to leave out. */
  skip?: readonly CheckName[];
  /** Engines to run on besides Node, such as `['mujs']`, or `['all']` for all that are installed. */
  engines?: readonly string[];
  /** Puts the Classwright plugins into the Babel and SWC lanes. By default, if the project's configuration has one. */
  withPlugin?: boolean;
  /** Makes each note a failure. */
  strict?: boolean;
  /** The seconds that your code may take in one lane. 10 by default. */
  timeout?: number;
  /** The project's folder, against which files, compilers and configuration are found. */
  cwd?: string;
}

/** One check of one class in one lane. */
export interface CheckResult {
  file: string;
  export: string;
  lane: string;
  check: CheckName;
  status: 'pass' | 'fail' | 'skip';
  expected: string;
  /** For a skip, the reason. */
  actual: string;
  /**
   * Present if the result would be a failure under `strict`, and says why it is none: a matter of style, which passes,
   * or a fault in a lane that the project does not build, which is skipped.
   */
  note?: string;
}

export interface CheckReport {
  /** No check failed. */
  ok: boolean;
  results: CheckResult[];
  /** Files of a folder or a glob that could not be run, and show no sign of an error class. Absent if there are none. */
  unchecked?: { file: string; problem: string }[];
}

/**
 * Builds the error classes that `files` export in every lane, runs them in separate processes, and checks them.
 * Rejects, with a message that names the file and the cause, if the check could not run.
 *
 * @param files files, folders or globs
 */
export function checkErrors(files: string | readonly string[], options?: CheckOptions): Promise<CheckReport>;
