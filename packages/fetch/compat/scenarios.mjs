// Runs on Node, Bun and Deno. The test holds the servers, and checks what they saw.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { background, createKey, withCancel, withTimeout, withValue } from '@ctx/core';
import { current, runWith } from '@ctx/core/node';
import { bind, createClient, request } from '../dist/index.js';

const [ours, theirs, waiter] = process.argv.slice(2);
const idKey = createKey('id');
const options = { propagateTo: [ours], headers: { 'x-id': idKey } };
const collect = () => (globalThis.Bun ? globalThis.Bun.gc(true) : globalThis.gc());

async function until(condition) {
  for (const end = Date.now() + 30_000; !condition(); await sleep(5)) assert(Date.now() < end);
}

function stalledStream() {
  const source = { isClosed: false };
  source.body = new ReadableStream({
    start: (controller) => controller.enqueue(new Uint8Array(16_384)),
    cancel: () => void (source.isClosed = true),
  });
  return source;
}

/** Cancels once the server has the call. */
async function cut(path, start) {
  const ctx = withCancel(background);
  const error = start(ctx, `${ours}${path}`).then(assert.fail, (reason) => reason);
  await (await fetch(`${waiter}${path}`)).text();
  collect();
  ctx.cancel();
  assert.equal(await error, ctx.err, path);
}

const client = createClient(options);
const senders = {
  bind: (ctx, input, init) => bind(ctx, options)(input, init),
  fetch: client.fetch,
};

for (const [name, send] of Object.entries(senders)) {
  await cut(`/hang?${name}`, send);
  // On Deno, undici's own fetch leaves the reader of an aborted body waiting.
  const reader = globalThis.Deno ? senders.bind : send;
  await cut(`/drip?${name}`, async (ctx, url) => (await reader(ctx, url)).text());
  for (const kind of name === 'bind' ? ['init', 'Request'] : ['init']) {
    const source = stalledStream();
    const init = { method: 'POST', body: source.body, duplex: 'half' };
    await cut(`/hang?${name}-${kind}`, (ctx, url) =>
      kind === 'init' ? send(ctx, url, init) : send(ctx, new Request(url, init)),
    );
    await until(() => source.isClosed);
  }

  const ctx = withTimeout(withValue(background, idKey, 'r1'), '1h');
  const post = { method: 'POST', body: 'text' };
  for (const [origin, id] of [
    [ours, 'r1'],
    [theirs, undefined],
  ]) {
    const url = `${ours}/redirect?to=${origin}/echo`;
    for (const response of [await send(ctx, url, post), await send(ctx, new Request(url, post))]) {
      if (name === 'bind') assert(response instanceof Response);
      const { headers, body } = await response.json();
      assert.deepEqual(
        [response.redirected, headers['x-id'], headers['content-length'], body],
        [true, id, '4', 'text'],
      );
    }
  }
}

globalThis.fetch = bind(current);
await cut('/hang?global', (ctx, url) => runWith(ctx, () => fetch(url)));

const answer = request(background, ours);
if (globalThis.Bun) await assert.rejects(answer, /use bind or fetch/);
else assert.equal(await (await answer).body.text(), 'ok');

// When its input ends it has to exit by itself: a call that is over must not wait for its deadline.
console.log('done');
process.stdin.resume();
