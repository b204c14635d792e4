/** A problem that the user can mend. Commands print its message, without a stack, and exit with 2. */
export class UsageError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
