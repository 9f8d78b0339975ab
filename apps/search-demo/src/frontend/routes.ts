import { randomUUID } from 'node:crypto';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { type Context, withTimeout } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import { handle } from '@ctx/http';
import { popularQueries } from '../database/history.ts';
import { explain } from '../explain.ts';
import { log } from '../log.ts';
import { sendPage, type View } from '../page/page.ts';
import { sendJson, target } from '../reply.ts';
import { withRequestId, withUserIp } from '../request-values.ts';
import { BadInput, clientAddress, readInput } from './input.ts';
import { type Services, search } from './search.ts';
import { status } from './status.ts';

/** `GET /`, `/search` and `/status`. */
export function frontend(services: Services): RequestListener {
  const { settings, database, cache } = services;
  let searches = 0;

  async function popular(parent: Context): Promise<string[]> {
    using ctx = withTimeout(parent, '100ms');
    return await popularQueries(ctx, database.frontend).catch(() => []);
  }

  async function route(ctx: Context, req: IncomingMessage, res: ServerResponse): Promise<void> {
    const { path, params } = target(req);
    const json = /application\/json/i.test(req.headers.accept ?? '');
    const page = (code: number, view: View) => sendPage(res, code, params, settings, view);
    const refuse = (code: number, error: string) =>
      json ? sendJson(res, code, { error }) : page(code, { error });

    if (req.method !== 'GET' && req.method !== 'HEAD') {
      res.setHeader('allow', 'GET, HEAD');
      return refuse(405, 'only GET and HEAD are allowed');
    }
    if (path === '/status') return sendJson(res, 200, await status(ctx, services, searches));
    if (path === '/') {
      const [queries, state] = await Promise.all([popular(ctx), cache.state(ctx)]);
      return page(200, { popular: queries, cache: state });
    }
    if (path !== '/search') return refuse(404, 'there is no such page');
    if (searches >= settings.MAX_IN_FLIGHT) {
      res.setHeader('retry-after', '1');
      return refuse(503, `${searches} searches are already running; try again in a second`);
    }

    searches++;
    try {
      const input = readInput(params, settings.MAX_TIMEOUT);
      const [{ status: code, answer }, queries] = await Promise.all([
        search(ctx, services, input),
        json ? [] : popular(ctx),
      ]);
      if (json) sendJson(res, code, answer);
      else page(code, { answer, error: answer.error, popular: queries, cache: answer.cache });
      log.info({ ...input, status: code, elapsedMs: answer.elapsedMs }, 'search answered');
    } catch (error) {
      if (error instanceof BadInput) return refuse(400, error.message);
      if (error === ctx.err) log.info({ cause: explain(error) }, 'search cancelled');
      throw error;
    } finally {
      searches--;
    }
  }

  return handle(
    (request, req, res) => {
      const id = randomUUID();
      res.setHeader('x-request-id', id).setHeader('cache-control', 'no-store');
      const ctx = withUserIp(withRequestId(request, id), clientAddress(req, settings.TRUST_PROXY));
      return runWith(ctx, () => route(ctx, req, res));
    },
    { onError: (err) => log.error({ err }, 'request failed') },
  );
}
