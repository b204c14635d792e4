// Lets one tab at a time write under a prefix.
import { failure } from '../../refuse';
import type { Signal } from '../table';
import { afterSeconds, type Page } from './page';
import { Stamps } from './stamps';

const SECONDS_FOR_THE_LOCK = 10;

interface Write {
  /** Writes at once, and gives the way to tell the caller. */
  make(): () => void;
  reject(reason: unknown): void;
}

export class TabLock {
  private readonly stamps: Stamps;
  /** One request serves them all, so a long queue in this tab is not taken for a tab that is stuck. */
  private readonly waiting = new Set<Write>();
  private request: AbortController | undefined;
  private isLeaving = false;

  constructor(
    private readonly page: Page,
    private readonly prefix: string,
  ) {
    this.stamps = new Stamps(page, prefix);
    // A page that is going would not live to get the lock.
    page.addEventListener('pagehide', () => {
      this.isLeaving = true;
      for (const tell of this.makeAll()) tell();
      this.request?.abort();
      this.stamps.withdraw();
    });
    page.addEventListener('pageshow', () => {
      this.isLeaving = false;
    });
  }

  /** The work must do all its writing before it returns. */
  run<Result>(signal: Signal, work: () => Promise<Result>): Promise<Result> {
    if (this.isLeaving) return work();
    const abort = (): void => {
      if (this.waiting.delete(write)) write.reject(signal?.reason);
    };
    let write: Write;
    return new Promise<Result>((resolve, reject) => {
      signal?.throwIfAborted();
      const make = (): (() => void) => {
        const outcome = work();
        // Or a refusal would count as unhandled until the caller is told.
        outcome.catch(() => {});
        return () => resolve(outcome);
      };
      write = { make, reject };
      this.waiting.add(write);
      signal?.addEventListener('abort', abort);
      if (!this.request) this.serve();
    }).finally(() => signal?.removeEventListener('abort', abort));
  }

  private async serve(): Promise<void> {
    const request = new AbortController();
    this.request = request;
    const cancel = afterSeconds(SECONDS_FOR_THE_LOCK, () => request.abort());
    let made: (() => void)[] = [];
    try {
      await this.page.navigator.locks.request(`classwright:${this.prefix}`, { signal: request.signal }, async () => {
        cancel();
        await this.stamps.catchUp();
        made = this.makeAll();
        if (made.length) await this.stamps.leave();
      });
    } catch (cause) {
      if (request.signal.aborted) this.refuseAll(cause);
      // The browser denies this page its locks, or the stamp has no room: neither is a reason not to write.
      else if (!made.length) made = this.makeAll();
    }
    cancel();
    this.request = undefined;
    // Only now, so that what a caller does next cannot keep the lock from the other tabs.
    for (const tell of made) tell();
    if (this.waiting.size) this.serve();
  }

  private take(): Write[] {
    const writes = [...this.waiting];
    this.waiting.clear();
    return writes;
  }

  private makeAll(): (() => void)[] {
    return this.take().map((write) => write.make());
  }

  private refuseAll(cause: unknown): void {
    const why = `another tab has kept its lock for ${SECONDS_FOR_THE_LOCK} seconds`;
    for (const write of this.take())
      write.reject(failure('REQUEST_FAILED', ['A write to localStorage', why], { cause }));
  }
}
