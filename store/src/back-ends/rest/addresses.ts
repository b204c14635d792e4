// Resolves URLs, and keeps their secrets out of messages.

const CREDENTIALS = /^((?:[a-z][a-z\d+.-]*:)?\/\/)([^/?#]*)@/i;

export function withoutCredentials(url: string): string {
  return url.replace(CREDENTIALS, '$1');
}

/** `fetch` refuses a URL with credentials, and quotes them as it does so. */
export function basicAuthorization(url: string): string | undefined {
  const credentials = CREDENTIALS.exec(url)?.[2];
  if (!credentials) return undefined;
  const bytes = String.fromCharCode(
    ...new TextEncoder().encode(credentials.includes(':') ? credentials : `${credentials}:`),
  );
  return `Basic ${btoa(bytes.replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16))))}`;
}

/** Stands in for the page outside a browser, where only a `fetch` of the user's own can take a relative URL. */
const NO_PAGE = 'http://no-page.invalid';

/** In a page, a relative URL starts from the page's own. */
export function resolveUrl(url: string, base: string): URL | undefined {
  const page = (globalThis as { location?: { href: string } }).location?.href ?? NO_PAGE;
  try {
    return new URL(url, new URL(withoutCredentials(base), page));
  } catch {
    return undefined;
  }
}

/** Nothing, if the URL is not whole. */
export function originOf(url: string): string | undefined {
  const origin = resolveUrl('', url)?.origin;
  return origin === NO_PAGE ? undefined : origin;
}

/** The URL that a link leads to from `base`, if it has the origin of `home`. */
export function followed(link: string, base: string, home: string): string | undefined {
  const url = resolveUrl(link, base);
  if (!url || url.origin !== resolveUrl('', home)?.origin) return undefined;
  return url.origin === NO_PAGE ? url.pathname + url.search : url.href;
}

/** A request as a message names it: without credentials, and without the query, which may hold a token. */
export function titleOf(method: string, url: string): string {
  return `${method} ${originOf(url) ?? ''}${resolveUrl('', url)?.pathname ?? 'of a malformed URL'}`;
}
