import type { Context as HonoContext } from 'hono';
import { describeRoute } from '../request/warnings.ts';
import { HonoResponse } from './hono-response.ts';

/** What Hono's router found: for each handler, the handler and its route. */
type MatchResult = [[[unknown, { path?: string }]][]];

/**
 * Names the route of the request's last handler. Hono 4.0 has only `routePath`, and Hono 5 has only
 * `hono/route`, which 4.0 cannot import. That helper reads the request's one symbol, as this does.
 */
export function routeOf(c: HonoContext): string {
  const { req } = c;
  const index = HonoResponse.find(c)?.routeIndex ?? req.routeIndex;
  const [key] = Object.getOwnPropertySymbols(Object.getPrototypeOf(req));
  const matches = key && (Reflect.get(req, key) as MatchResult | undefined);
  const pattern = key
    ? matches?.[0]?.[index]?.[0]?.[1]?.path
    : (Reflect.get(req, 'routePath') as string | undefined);
  // `/*` is the pattern of middleware, and says less than the path does.
  return describeRoute(req, pattern === '/*' ? undefined : pattern);
}
