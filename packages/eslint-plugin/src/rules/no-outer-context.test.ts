import { expect, test } from 'vitest';
import { rule } from '../../test/lint.ts';

const { mended, reports } = rule('no-outer-context');

test.each([
  'const f = (ctx) => all(ctx, [() => load(ctx)]);',
  'const f = (ctx) => first(ctx, urls.map((url) => (own) => fetch(url, { signal: ctx.signal })));',
  'const f = (ctx) => gather(ctx, [a, ...ids.map((id) => { return () => load(ctx, id); })]);',
  'const f = (ctx) => map(ctx, ids, (own, id) => load(ctx, id));',
  'const f = (ctx) => consume(ctx, take, (own, job) => run(ctx, job));',
  'const f = (ctx) => consume(ctx, () => pop(ctx), run);',
  'const f = (ctx) => runAsRequest(ctx, () => run(ctx), { timeout: 5 });',
  'const f = (ctx) => map(ctx, () => jobs(ctx), run);',
  'const f = (ctx) => retry(withTimeout(ctx, 5), async function () { await load(ctx); });',
  'function f(p) { using ctx = withTimeout(p, 5); retry(ctx, (own) => load(p)); }',
  'const f = (ctx) => transaction(ctx, db, (own, tx) => Promise.all(ids.map((id) => query(ctx, tx, id))));',
  'const f = (ctx) => withClient(ctx, pool, (own, client) => query(ctx, client, sql));',
  "const f = (ctx) => watch(ctx, redis, 'key', (own) => sleep(ctx, 5));",
  'const f = (ctx) => retry(ctx, (a) => all(a, [(b) => load(ctx)]));',
  'function f(ctx) { const g = group(ctx); g.go(() => load(ctx)); }',
  'const f = (ctx: Context) => singleflight((own, key) => load(ctx, key));',
  'const f = (ctx) => retry(ctx, async (own) => { try { await run(ctx); } finally { close(); } });',
  'const f = (ctx) => retry(ctx, async (own) => { await Promise.all([a(ctx), b(own)]); });',
  'async function f(ctx) { try { a(); } catch { await retry(ctx, () => load(ctx)); } }',
  'function f(ctx) { const g = group(ctx); g.go(async () => { users.push(await load(ctx, id)); }); }',
  'const f = (ctx) => retry(ctx, async () => { const r = await fetch(url, { signal: ctx.signal }); if (!r.ok) throw new Error(r.statusText); return r; });',
  'const f = (ctx) => retry(ctx, async () => { let r; r = await fetch(url, { signal: ctx.signal }); return r; });',
])('reports %s', (code) => expect(reports(code)).toHaveLength(1));

test.each([
  'const f = (ctx) => all(ctx, [(ctx) => load(ctx)]);',
  'const f = (ctx) => first(ctx, urls.map((url) => (own) => fetch(url, { signal: own.signal })));',
  'const f = (ctx) => first(ctx, replicas(ctx).map((replica) => (own) => replica.get(own)));',
  'const f = (ctx) => first(ctx, tasks, { discard: (job) => putBack(ctx, job) });',
  'const f = (ctx) => map(ctx, jobs(ctx), (own, job) => run(own, job));',
  'const f = (ctx) => retry(ctx, (own) => { log(ctx.value(key), remaining(ctx), ctx.err); ctx.cancel(); });',
  'const f = (ctx) => transaction(ctx, db, (own, tx) => tx.onCommit(() => notify(ctx)));',
  "const f = (ctx) => retry(ctx, (own) => emitter.on('late', () => load(ctx)));",
  'const f = (ctx, app: Context) => retry(ctx, (own) => startJob(app));',
  'const app = withShutdown(background); handle((ctx) => startJob(app));',
  'function f(ctx) { const g = other(ctx); g.go(() => load(ctx)); }',
  "import { retry } from 'other'; const f = (ctx) => retry(ctx, () => load(ctx));",
  "import { retry } from '@ctx/async'; import { withoutCancel } from '@ctx/core'; const f = (ctx) => retry(ctx, () => audit(withoutCancel(ctx)));",
  'const f = (ctx) => retry(ctx, async (own) => { try { await run(own); } catch { await putBack(ctx, job); } });',
  'const f = (ctx) => retry(ctx, async (own) => { try { await run(own); } finally { await release(ctx); } });',
  'const f = (ctx) => retry(ctx, async (own) => { await run(own).catch(() => report(ctx)); });',
  'const f = (ctx) => retry(ctx, async (own) => { loggerFor(ctx).info(requestId(ctx)); });',
  'const f = (ctx) => retry(ctx, async (own) => { if (ctx.signal.aborted) return; });',
  'const f = (ctx) => retry(ctx, async (own) => { await fetch(url, { signal: AbortSignal.any([own.signal, ctx.signal]) }); });',
  'const f = (ctx) => retry(ctx, async (own) => { expect(own).not.toBe(ctx); });',
  'const f = (ctx) => retry(ctx, async () => { const r = await download(ctx, url); if (!r.ok) throw new HttpError(r); });',
  "const f = (ctx) => retry(ctx, async () => { const r = await fetch(url, { signal: ctx.signal }); throw Object.assign(new Error('bad'), { r }); });",
  'function f(ctx) { let kept; return retry(ctx, async () => { kept = await fetch(url, { signal: ctx.signal }); }); }',
  'const f = (ctx) => all(ctx, [async () => { bodies.set(url, (await download(ctx, url)).body); }]);',
])('accepts %s', (code) => expect(reports(code)).toEqual([]));

test("suggests the callback's own context, adding the parameter if there is none", () => {
  expect(mended('(ctx) => retry(ctx, (own) => load(ctx))')).toEqual([
    '(ctx) => retry(ctx, (own) => load(own))',
  ]);
  expect(mended('(ctx) => retry(ctx, async () => load(ctx))')).toEqual([
    '(ctx) => retry(ctx, async (ctx) => load(ctx))',
  ]);
});
