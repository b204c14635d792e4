/** What one child process loads and observes. */
export interface Job {
  /** The package's folder, from which the ids of its classes start. */
  folder: string;
  /** The files to load, in order. */
  entries: string[];
  /** By path, the code that runs in place of a file's own. */
  code: Record<string, string>;
  /** Whether any of that code is an ES module. */
  hasModules: boolean;
  /** The folder that `classwright` stands for. */
  product: string;
}

export const isProduct = (specifier: string): boolean => /^classwright($|\/)/.test(specifier);
