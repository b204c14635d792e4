/**
 * Rejects with the signal's reason as soon as it is aborted. The work itself may go on: a write that has been sent
 * cannot be called back, and its instance must still learn the outcome.
 */
export function abortable<Result>(signal: AbortSignal | undefined, work: () => Promise<Result>): Promise<Result> {
  if (!signal) return work();
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const abort = (): void => reject(signal.reason);
    const running = work();
    signal.addEventListener('abort', abort, { once: true });
    running.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
