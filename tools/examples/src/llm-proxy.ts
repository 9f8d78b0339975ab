// A proxy for an LLM gives it one limit for its first token, and then only a limit on silence.
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { sleep } from '@ctx/async';
import { background, done, withCancel } from '@ctx/core';
import { fetch } from '@ctx/fetch';
import { handle, serve } from '@ctx/http';
import { urlOf } from './loopback.ts';

using app = withCancel(background);

// Stands in for the model. It sends its headers at once, as real ones do.
const model = createServer(
  handle(async (ctx, req, res) => {
    const prompt = await text(req);
    res.flushHeaders();
    if (prompt === 'never starts') return await done(ctx);
    for (const word of 'this answer takes longer than either limit'.split(' ')) {
      res.write(`${word} `);
      if (prompt === 'goes silent') return await done(ctx);
      await sleep(ctx, '250ms');
    }
    res.end('allows');
  }),
);
const modelServed = serve(app, model, { host: '127.0.0.1' });
const modelUrl = await urlOf(model);

const proxy = createServer(
  handle(
    async (ctx, req, res) => {
      const upstream = await fetch(ctx, modelUrl, { method: 'POST', body: await text(req) });
      // Setting the status sends nothing, so the response begins with the first token.
      res.statusCode = upstream.status;
      for await (const tokens of upstream.body ?? []) res.write(tokens);
      res.end();
    },
    {
      responseTimeout: '1500ms', // In production, perhaps '10s'.
      idleTimeout: '1500ms', // In production, perhaps '30s'.
      interruptible: true, // This POST writes nothing, so the limits and a disconnect may stop it.
    },
  ),
);
const proxyServed = serve(app, proxy, { host: '127.0.0.1' });
const proxyUrl = await urlOf(proxy);

async function ask(prompt: string): Promise<string> {
  const response = await fetch(background, proxyUrl, { method: 'POST', body: prompt });
  // Half an answer ends in an error, so the client cannot take it for the whole.
  return `${prompt}: ${response.status} ${await response.text().catch(() => '(broken off)')}`;
}

const answers = await Promise.all(['is steady', 'never starts', 'goes silent'].map(ask));
for (const answer of answers) console.log(answer.trim());
app.cancel();
await Promise.all([modelServed, proxyServed]);

// Output:
// is steady: 200 this answer takes longer than either limit allows
// never starts: 504 context deadline exceeded
// goes silent: 200 (broken off)
