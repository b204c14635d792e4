// Each of Chromium's processes has a copy of localStorage, which others' writes reach in order, but maybe after the lock.
// So a writer ends with a stamp, and also holds a lock named after it: all tabs see the same locks.
import { afterSeconds, type Page } from './page';

/** A stamp that was cleared away never comes. */
const SECONDS_TO_CATCH_UP = 3;
/** Not for good, since a browser does not put a tab that holds a lock to sleep. */
const SECONDS_ON_SHOW = 10;

function stampIn(text: string | null): number {
  return /^\d{1,15}$/.test(text ?? '') ? Number(text) : 0;
}

/** `catchUp` and `leave` are for the holder of the store's lock. */
export class Stamps {
  private readonly item: string;
  private readonly lockPrefix: string;
  private seen = 0;
  private onSeen: (() => void) | undefined;
  private release: (() => void) | undefined;

  constructor(
    private readonly page: Page,
    prefix: string,
  ) {
    // No key gives this name.
    this.item = `${prefix}#written`;
    this.lockPrefix = `classwright:${this.item}=`;
    page.addEventListener('storage', ({ key, newValue }) => {
      if (key === this.item) this.see(stampIn(newValue));
    });
  }

  /** Resolves when this tab sees the last write of any other. */
  async catchUp(): Promise<void> {
    const { held } = await this.page.navigator.locks.query();
    const shown = held.filter(({ name }) => name.startsWith(this.lockPrefix));
    const last = Math.max(0, ...shown.map(({ name }) => stampIn(name.slice(this.lockPrefix.length))));
    this.see(stampIn(this.page.localStorage.getItem(this.item)));
    if (this.seen >= last) return;
    await new Promise<void>((resolve) => {
      const cancel = afterSeconds(SECONDS_TO_CATCH_UP, () => this.see(last));
      this.onSeen = () => {
        if (this.seen < last) return;
        this.onSeen = undefined;
        cancel();
        resolve();
      };
    });
  }

  /** Resolves when the next holder of the lock is sure to learn of the writes so far. */
  async leave(): Promise<void> {
    // A time goes on rising after a `clear()`, and keeps its length, so it fits in a storage that has filled up since.
    const stamp = Math.max(Date.now(), this.seen + 1);
    this.page.localStorage.setItem(this.item, String(stamp));
    this.seen = stamp;
    await new Promise<void>((shown, fail) => {
      const hold = (): Promise<void> =>
        new Promise((release) => {
          this.withdraw();
          const cancel = afterSeconds(SECONDS_ON_SHOW, release);
          this.release = () => {
            cancel();
            release();
          };
          shown();
        });
      this.page.navigator.locks.request(this.lockPrefix + stamp, { mode: 'shared' }, hold).catch(fail);
    });
  }

  withdraw(): void {
    this.release?.();
  }

  private see(stamp: number): void {
    this.seen = Math.max(this.seen, stamp);
    this.onSeen?.();
  }
}
