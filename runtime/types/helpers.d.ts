// Only compiled code calls these.

/** Stands where a plugin found a definition object. */
export declare function compiled(
  version: number,
  members: unknown[],
  requests: unknown[],
  factory: (...links: never[]) => unknown,
): object;

/** What a class that may be an error extends in place of `parent`. */
export declare function errorBaseV1(parent: unknown): unknown;

/** Names an error class once it is defined. */
export declare function errorClassV1<Type>(type: Type, name?: string, namesItself?: boolean): Type;

/** Repairs an error that a constructor has just made. */
export declare function errorCreatedV1<Made extends object>(error: Made, target: unknown): Made;

/** Stands for a field without a value, such as `message;`, which must not erase what an error already has. */
export declare function errorFieldV1(instance: object, key: string): void;
