import { Buffer } from 'node:buffer';

/** What a redirect can change in a request. */
export interface Hop {
  readonly url: URL;
  readonly method: string;
  readonly headers: Headers;
  readonly body: 'none' | 'whole' | 'stream';
  /** How many redirects led here. */
  readonly redirects: number;
}

const STATUSES = [301, 302, 303, 307, 308];
const MOST_REDIRECTS = 20;
const ABOUT_THE_BODY = ['encoding', 'language', 'length', 'location', 'type'];
const FOR_ONE_ORIGIN = ['authorization', 'cookie', 'host', 'proxy-authorization'];

export function isRedirect(response: Response): boolean {
  return STATUSES.includes(response.status) && response.headers.has('location');
}

/** The request that follows a redirect, by the Fetch standard. Throws what `fetch` rejects with. */
export function nextHop(hop: Hop, response: Response): Hop {
  const { status } = response;
  // Header values are read as Latin-1, but servers send addresses in UTF-8.
  const location = Buffer.from(response.headers.get('location') as string, 'latin1').toString();
  if (!URL.canParse(location, hop.url.href)) throw failure('the redirect has an invalid URL');
  const url = new URL(location, hop.url);
  if (!/^https?:$/.test(url.protocol)) throw failure('URL scheme must be a HTTP(S) scheme');
  if (hop.redirects === MOST_REDIRECTS) throw failure('redirect count exceeded');
  if (url.username || url.password) throw failure('a redirect cannot contain credentials');
  if (hop.body === 'stream' && status !== 303) throw failure('a stream cannot follow a redirect');

  const headers = new Headers(hop.headers);
  if (url.origin !== hop.url.origin) for (const name of FOR_ONE_ORIGIN) headers.delete(name);
  const next = { ...hop, url, headers, redirects: hop.redirects + 1 };
  const method = hop.method.toUpperCase();
  const becomesGet =
    status === 303 ? method !== 'GET' && method !== 'HEAD' : status < 303 && method === 'POST';
  if (!becomesGet) return next;
  for (const name of ABOUT_THE_BODY) headers.delete(`content-${name}`);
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

function failure(reason: string): TypeError {
  return new TypeError('fetch failed', { cause: new Error(reason) });
}
