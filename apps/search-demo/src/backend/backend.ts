import type { RequestListener } from 'node:http';
import { type Context, remaining } from '@ctx/core';
import { handle } from '@ctx/http';
import { isCallId } from '../database/activity.ts';
import { findDocuments } from '../database/documents.ts';
import type { Database } from '../database/open.ts';
import { explain } from '../explain.ts';
import { log } from '../log.ts';
import { type BackendReply, type Hit, type Kind, kinds, LONGEST_STALL_MS } from '../model.ts';
import { sendJson, target } from '../reply.ts';
import { propagatedHeaders, userIp } from '../request-values.ts';
import type { Settings } from '../settings.ts';
import { simulateSlowness } from './slowness.ts';
import { observe, SqlReports } from './sql-reports.ts';

/**
 * One replica: `GET /web?q=`, `/image?q=` and `/video?q=`. With `call=ID`, `GET /report?call=ID`
 * then tells what became of the SQL. An experiment's call adds `experiment`, and may set `stall`.
 */
export function backend(name: string, database: Database, settings: Settings): RequestListener {
  const nextStall = simulateSlowness(name, settings);
  const reports = new SqlReports();

  async function find(ctx: Context, kind: Kind, params: URLSearchParams): Promise<Hit[]> {
    const experiment = params.has('experiment');
    using _slot = experiment ? await database.experimentSlots.acquire(ctx) : undefined;
    const asked = experiment ? Number.parseFloat(params.get('stall') ?? '') : Number.NaN;
    return await findDocuments(ctx, database.backend, {
      kind,
      text: params.get('q') ?? '',
      stallMs: asked >= 0 ? Math.min(asked, LONGEST_STALL_MS) : nextStall(),
      callId: params.get('call') ?? undefined,
    });
  }

  return handle(
    async (ctx, req, res) => {
      const { path, params } = target(req);
      const callId = params.get('call') ?? '';
      if (path === '/report') return sendJson(res, 200, await reports.read(ctx, callId));
      const kind = kinds.find((each) => path === `/${each}`);
      if (!kind) return sendJson(res, 404, { error: 'expected /web, /image or /video' });

      const received = { userIp: userIp(ctx), timeLeftMs: Math.floor(remaining(ctx)) };
      const entry = { replica: name, kind, timeLeftMs: received.timeLeftMs };
      const { result, report } = observe(ctx, (ctx) => find(ctx, kind, params));
      if (isCallId(callId)) reports.keep(callId, report);
      try {
        const hits = await result;
        sendJson(res, 200, { hits, sql: await report, received } satisfies BackendReply);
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
