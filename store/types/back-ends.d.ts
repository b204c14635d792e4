declare const raw: unique symbol;

/** Where a store keeps its records. `Raw` is the type of the store's `raw`. */
export interface BackEnd<Raw = unknown> {
  readonly [raw]: Raw;
}

/** Keeps copies of the records for as long as the program runs. `raw` has them by key. */
export declare function memory(): BackEnd<ReadonlyMap<string | number, Readonly<Record<string, unknown>>>>;

interface WebStorage {
  readonly length: number;
  key(position: number): string | null;
  getItem(name: string): string | null;
  setItem(name: string, text: string): void;
  removeItem(name: string): void;
}

/** Keeps each record in an item of `localStorage` or `sessionStorage`, under `prefix/key`. */
export declare function webStorage<Given extends WebStorage>(storage: Given, prefix: string): BackEnd<Given>;

type HeaderValues = Headers | Record<string, string | undefined> | [string, string][];

export interface RestOptions {
  /** The template for `find`, whose variables are filled from the filter. By default the first without its key. */
  list?: string | undefined;
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /** A function is called for each request. */
  headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>) | undefined;
  /** Milliseconds for each request and its whole reply: 30,000 by default, and 0 for no limit. */
  timeout?: number | undefined;
  update?: 'patch' | 'put' | undefined;
  /** `'operators'` sends the update of `patch` to the server as it is. */
  patches?: 'local' | 'operators' | undefined;
}

export interface RestHandle {
  /** Sends JSON with the store's headers, and gives the reply's. `path` starts from the collection's URL. */
  send(method: string, path?: string, body?: unknown, options?: { signal?: AbortSignal | undefined }): Promise<unknown>;
}

/** Keeps the records behind a REST API. `template` is a record's URL, such as `https://api.example/users/{id}`. */
export declare function rest(template: string, options?: RestOptions): BackEnd<RestHandle>;
