// Only compiled code calls these.

/** Stands where a plugin found a definition object. */
export declare function compiled(
  version: number,
  members: unknown[],
  requests: unknown[],
  factory: (...links: never[]) => unknown,
): object;
