// What the tabs' lock needs of a browser.
export interface Locks {
  request(name: string, options: { mode?: 'shared'; signal?: AbortSignal }, hold: () => unknown): Promise<unknown>;
  query(): Promise<{ held: { name: string }[] }>;
}

export interface Page {
  readonly localStorage: { getItem(name: string): string | null; setItem(name: string, text: string): void };
  readonly navigator: { readonly locks: Locks };
  addEventListener(type: 'pagehide' | 'pageshow', listener: () => void): void;
  addEventListener(type: 'storage', listener: (event: { key: string | null; newValue: string | null }) => void): void;
}

/** Nothing, unless the storage is the one that tabs share and there are Web Locks. */
export function pageSharing(storage: unknown): Page | undefined {
  const page = (globalThis as { window?: Page }).window;
  try {
    return page?.navigator.locks && page.localStorage === storage ? page : undefined;
  } catch {
    // A page that is denied localStorage throws on reading it.
    return undefined;
  }
}

/** Gives the way to cancel. It counts ticks, so that time for which this tab was itself blocked or asleep is not lost. */
export function afterSeconds(seconds: number, act: () => void): () => void {
  let left = seconds;
  const timer = setInterval(() => {
    if (--left > 0) return;
    clearInterval(timer);
    act();
  }, 1000);
  return () => clearInterval(timer);
}
