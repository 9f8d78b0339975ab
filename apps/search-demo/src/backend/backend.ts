import type { RequestListener } from 'node:http';
import { remaining } from '@ctx/core';
import { handle } from '@ctx/http';
import { findDocuments } from '../database/documents.ts';
import type { Database } from '../database/open.ts';
import { explain } from '../explain.ts';
import { log } from '../log.ts';
import { type BackendReply, kinds } from '../model.ts';
import { sendJson, target } from '../reply.ts';
import { propagatedHeaders, userIp } from '../request-values.ts';
import type { Settings } from '../settings.ts';
import { simulateSlowness } from './slowness.ts';

/** One replica: `GET /web?q=`, `/image?q=` and `/video?q=`. */
export function backend(name: string, database: Database, settings: Settings): RequestListener {
  const nextStall = simulateSlowness(name, settings);
  return handle(
    async (ctx, req, res) => {
      const { path, params } = target(req);
      const kind = kinds.find((each) => path === `/${each}`);
      if (!kind) return sendJson(res, 404, { error: 'expected /web, /image or /video' });
      const received = { userIp: userIp(ctx), timeLeftMs: Math.floor(remaining(ctx)) };
      const entry = { replica: name, kind, timeLeftMs: received.timeLeftMs };
      try {
        const text = params.get('q') ?? '';
        const hits = await findDocuments(ctx, database.backend, kind, text, nextStall());
        sendJson(res, 200, { hits, received } satisfies BackendReply);
        log.info({ ...entry, hits: hits.length }, 'backend answered');
      } catch (error) {
        if (ctx.err) log.info({ ...entry, cause: explain(ctx.err) }, 'backend cancelled');
        throw ctx.err ?? error;
      }
    },
    {
      timeout: settings.MAX_TIMEOUT,
      headers: propagatedHeaders,
      onError: (err) => log.error({ replica: name, err }, 'backend failed'),
    },
  );
}
