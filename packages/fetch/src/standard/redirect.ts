import { Buffer } from 'node:buffer';

/** What a redirect can change in a request. */
export interface Hop {
  readonly url: URL;
  readonly method: string;
  readonly headers: Headers;
  readonly body: 'none' | 'buffered' | 'stream';
  /** How many redirects led here. */
  readonly redirects: number;
}

const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
const MAX_REDIRECTS = 20;
/** The `content-*` headers, which are dropped along with the body. */
const CONTENT_HEADERS = ['encoding', 'language', 'length', 'location', 'type'];
const SAME_ORIGIN_HEADERS = ['authorization', 'cookie', 'host', 'proxy-authorization'];

export function isRedirect(response: Response): boolean {
  return REDIRECT_STATUSES.includes(response.status) && response.headers.has('location');
}

/** Applies the Fetch standard's rules to a redirect. Throws what `fetch` would reject with. */
export function nextHop(hop: Hop, response: Response): Hop {
  const { status } = response;
  // Header values are read as Latin-1, but servers send addresses in UTF-8.
  const location = Buffer.from(response.headers.get('location') as string, 'latin1').toString();
  if (!URL.canParse(location, hop.url.href)) throw networkError('the redirect has an invalid URL');
  const url = new URL(location, hop.url);
  if (!/^https?:$/.test(url.protocol)) throw networkError('URL scheme must be a HTTP(S) scheme');
  if (hop.redirects === MAX_REDIRECTS) throw networkError('redirect count exceeded');
  if (url.username || url.password) throw networkError('a redirect cannot contain credentials');
  if (hop.body === 'stream' && status !== 303)
    throw networkError('a stream cannot follow a redirect');

  const headers = new Headers(hop.headers);
  if (url.origin !== hop.url.origin) for (const name of SAME_ORIGIN_HEADERS) headers.delete(name);
  const next = { ...hop, url, headers, redirects: hop.redirects + 1 };
  const method = hop.method.toUpperCase();
  const becomesGet =
    status === 303 ? method !== 'GET' && method !== 'HEAD' : status < 303 && method === 'POST';
  if (!becomesGet) return next;
  for (const name of CONTENT_HEADERS) headers.delete(`content-${name}`);
  return { ...next, method: 'GET', body: 'none' };
}

/** Makes a response, and its clones, say that redirects led to it. */
export function markRedirected(response: Response): Response {
  const clone = response.clone.bind(response);
  return Object.defineProperties(response, {
    redirected: { value: true, configurable: true },
    clone: {
      value: () => markRedirected(clone()),
      configurable: true,
      writable: true,
    },
  });
}

function networkError(reason: string): TypeError {
  return new TypeError('fetch failed', { cause: new Error(reason) });
}
