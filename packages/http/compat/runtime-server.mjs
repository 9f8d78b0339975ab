// Serves @ctx/http/web, and Hono under /hono, on Bun or Deno. Prints its port, and why each context
// ended.
import { done } from '@ctx/core';
import { Hono } from 'hono';
import { context } from '../dist/hono.js';
import { handle } from '../dist/web.js';

const large = () => new Response('x'.repeat(17_000));
const file = () => new Response(globalThis.Bun.file(import.meta.filename));

function answer(ctx, name) {
  void done(ctx).then((err) => console.log(name, err.cause.code));
  if (name === 'text') return new Response('hi');
  if (name === 'large') return large();
  if (name === 'file') return file();
  if (name === 'hang') return new Promise(() => {});
  const start = (source) => {
    source.enqueue(new TextEncoder().encode('half'));
    if (name === 'stream')
      setTimeout(() => (source.enqueue(Uint8Array.of(ctx.err ? 48 : 49)), source.close()), 20);
    else ctx.signal.addEventListener('abort', () => source.close());
  };
  return new Response(new ReadableStream({ start }));
}

const handlers = {
  bare: () => new Response('hi'),
  large,
  file,
  web: handle((ctx, request) => answer(ctx, request.url.split('/').at(-1))),
  hono: new Hono().use(context()).get('/hono/:name', (c) => answer(c.var.ctx, c.req.param('name')))
    .fetch,
};
handlers.nested = new Hono().use(context(), context()).get('/nested', (c) => c.text('hi')).fetch;
const fetch = (request) => handlers[new URL(request.url).pathname.split('/')[1]](request);
const where = { port: 0, hostname: '127.0.0.1' };
const port = globalThis.Bun
  ? globalThis.Bun.serve({ ...where, fetch }).port
  : globalThis.Deno.serve(where, fetch).addr.port;
console.log(`port ${port}`);
