// One link of a chain: it calls NEXT with its own context, or Postgres if it is the last.
import { createServer } from 'node:http';
import { background, createKey, onDone, remaining } from '@ctx/core';
import { createClient } from '@ctx/fetch';
import { handle, serve } from '@ctx/http';
import { query } from '@ctx/pg';
import pg from 'pg';
import { urlOf } from '../src/loopback.ts';

const { NEXT: next = '', VIA: via } = process.env;
const idKey = createKey<string>('request id');
const headers = { 'x-request-id': idKey };
const pool = via === 'postgres' ? new pg.Pool({ connectionString: next }) : undefined;
const client = createClient({ propagateTo: pool ? [] : [next], headers });

const server = createServer(
  handle(
    async (ctx, req, res) => {
      const id = ctx.value(idKey);
      onDone(ctx, (err) => console.log('ended', id, (err.cause as { code: string }).code));
      const hop = `${id} ${remaining(ctx)}\n`;
      const url = next + req.url;
      if (pool) {
        await query(ctx, pool, 'SELECT pg_sleep($1)', [req.url?.slice(1)]);
        return res.end(hop);
      }
      const { status, body } =
        via === 'fetch'
          ? await client.fetch(ctx, url).then((body) => ({ status: body.status, body }))
          : await client
              .request(ctx, url)
              .then(({ statusCode, body }) => ({ status: statusCode, body }));
      const rest = await body.text();
      return res.writeHead(status).end(hop + rest);
    },
    { timeout: '1h', headers },
  ),
);
void urlOf(server).then(console.log);
await serve(background, server, { host: '127.0.0.1' });
