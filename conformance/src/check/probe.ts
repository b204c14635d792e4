// What realm/discover.js and realm/probe.js are asked, and what they answer.

/** How to find an exported class and make an instance of it, as learned from the reference build. */
export interface Plan {
  /** Its position among the files to check. */
  file: number;
  /** The keys that lead from the module's exports to the class. */
  path: string[];
  className: string;
  /** Whether `name` comes from a built-in class, so that nobody chose it. */
  inheritsBuiltInName?: boolean;
  isDomException: boolean;
  /** Those that can be reached: a global by its name, or an export by its file and path. */
  ancestors: { name: string; file?: number; path?: string[] }[];
  members: string[];
  /** Missing if the constructor refused all that was tried; then `refusal` is what it threw. */
  args?: unknown[];
  refusal?: string;
  /** The name under which the user gave the arguments. */
  argsKey?: string;
}

export interface Seen {
  isInstance: boolean;
  lostAncestors: string[];
  name?: string;
  message?: string;
  erasesMessage: boolean;
  stackStart?: string;
  topFrame?: string;
  startsAtCaller: boolean;
  reachesCaller: boolean;
  /** Whether it took the stack of an error among its arguments. */
  borrowsStack: boolean;
  cause: 'kept' | 'erased' | 'absent';
  isReal: boolean;
  enumerable: string[];
  cloneProblem?: string;
  /** In the order of the plan's `members`. */
  members: string[];
  subclass: { keepsIdentity: boolean; thrown?: string };
}

export type Observation = { seen: Seen } | { thrown: string };

export interface Request {
  paths: string[];
  message: string;
  args: Record<string, unknown[]>;
  plans?: Plan[];
}

export interface Findings {
  plans: Plan[];
  observations: Observation[];
  control: Seen;
  /** Whether `Error.captureStackTrace` can leave a constructor out of a stack. */
  canHideConstructors: boolean;
}

export type Answer = Findings | { loadFailure: { path: string; entry?: string; thrown: string } };

export const probeMessage = 'the message';

export function exportName({ path }: Plan): string {
  return path.join('.') || 'default';
}

/** The name to call a class by: its export, unless that is `default` or a number. */
export function displayName(plan: Plan): string {
  const exported = exportName(plan);
  return /^(default|\d+)$/.test(exported) && plan.className ? plan.className : exported.replace(/^default\./, '');
}
