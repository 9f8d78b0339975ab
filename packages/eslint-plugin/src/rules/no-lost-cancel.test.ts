import { expect, test } from 'vitest';
import { rule } from '../../test/lint.ts';

const { mended, reports } = rule('no-lost-cancel');

test.each([
  'withCancel(parent);',
  'const ctx = withTimeout(parent, 5);',
  'async function f(p) { const ctx = withTimeout(p, 5); await load(ctx); }',
  'async function f(p) { const ctx = withDeadline(p, 5); return load(ctx); }',
  'function f(p) { const ctx = withSignal(p, s); return query(ctx, db, sql); }',
  'async function f(p) { const ctx = withCancel(p); await fetch(url, { signal: ctx.signal }); }',
  'async function f(p) { await fetch(url, { signal: withTimeout(p, 5).signal }); }',
  'async function f(p) { const { signal } = withTimeout(p, 5); await use(signal); }',
  'async function f(p) { const ctx = withCancel(p); await Promise.all(ids.map((id) => query(ctx, db, id))); }',
  'async function f(p) { const ctx = slow ? withTimeout(p, 5) : p; await load(ctx); }',
  'function load(ctx: Context) {} function f(p) { const ctx = withCancel(p); load(ctx); }',
  "import { withTimeout as limit } from '@ctx/core'; const ctx = limit(p, 5);",
  "import * as core from '@ctx/core'; const ctx = core.withTimeout(p, 5);",
  "const { withTimeout: limit } = require('@ctx/core'); const ctx = limit(p, 5);",
  "const core = await import('@ctx/core'); const ctx = core['withCancel'](p);",
  "import core = require('@ctx/core'); const ctx = core.withCancel(p);",
  'async function f(p) { const ctx = withTimeout(p, 5); await Promise.all([a(ctx), b(ctx)]); }',
  'async function f(p) { const ctx = withTimeout(p, 5); await load(ctx).catch(log); }',
  'async function f(p) { const ctx = withTimeout(p, 5); const child = withValue(ctx, key, 1); await load(child); }',
  'async function f(p) { const ctx = withTimeout(p, 5); for await (const row of rows(ctx, db, sql)) use(row); }',
  'async function f(p) { const ctx = withTimeout(p, 5); while (!ctx.signal.aborted) step(); }',
])('reports %s', (code) => expect(reports(code)).toHaveLength(1));

test.each([
  'async function f(p) { using ctx = withTimeout(p, 5); await load(ctx); }',
  'async function f(p) { const ctx = withCancel(p); try { await load(ctx); } finally { ctx.cancel(); } }',
  'async function f(p) { const ctx = withCancel(p); await load(ctx).finally(ctx.cancel); }',
  'function f(p) { const ctx = withCancel(p); ctx[Symbol.dispose](); }',
  'function f(p) { const { cancel, signal } = withCancel(p); }',
  'function f(p) { const ctx = withCancel(p); using same = ctx; }',
  'function f(p) { const ctx = withCancel(p); return ctx; }',
  'function f(p) { const ctx = withCancel(p); return { ctx }; }',
  'function f(p) { const ctx = withTimeout(p, 5); return withValue(ctx, key, 1); }',
  'function f(p) { const ctx = withTimeout(p, 5); return () => query(ctx, db, sql); }',
  'const f = (p) => withTimeout(p, 5);',
  'function f(p) { const ctx = withCancel(p); stack.use(ctx); }',
  'async function f(p) { const ctx = withCancel(p); await jobs.set(id, ctx); }',
  'function f(p) { const ctx = withCancel(p); new Worker(ctx); }',
  'function f(p) { job.ctx = withCancel(p); }',
  'async function own(ctx: CancelContext) {} async function f(p) { const ctx = withCancel(p); await own(ctx); }',
  'await query(withTimeout(p, 5), db, sql);',
  "import { done, withTimeout } from '@ctx/core'; const ctx = withTimeout(p, 5); await done(ctx);",
  'export const app = withCancel(background);',
  'const app = withShutdown(background);',
  "import { withTimeout } from 'async-mutex'; const mutex = withTimeout(m, 5);",
  "import { withTimeout } from '@ctx-tools/core'; const mutex = withTimeout(m, 5);",
  'function f(withTimeout) { const mutex = withTimeout(m, 5); }',
  'const a = b, b = a; a();',
  'function f(p) { const ctx = withTimeout(p, 5); return { signal: ctx.signal }; }',
  'function f(p) { const ctx = withTimeout(p, 5); this.signal = ctx.signal; }',
  'function f(p) { const ctx = withTimeout(p, 5); return createReadStream(path, { signal: ctx.signal }); }',
  'function f(p) { const ctx = withTimeout(p, 5); return rows(ctx, db, sql); }',
  'function f(p) { const ctx = withTimeout(p, 5); req.ctx = withValue(ctx, key, 1); }',
  'function f(p) { const ctx = withTimeout(p, 5); const child = withValue(ctx, key, 1); return { child }; }',
  'function f(p) { const ctx = withTimeout(p, 5); void retry(ctx, send); }',
  'function f(p) { const ctx = withTimeout(p, 5); retry(ctx, send).catch(log); }',
  "import * as core from '@ctx/core'; const ctx = core.withTimeout(p, 5); core.onDone(ctx, close);",
  "import { withTimeout } from '@ctx/core'; import { runWith } from '@ctx/core/node'; function f(p) { const ctx = withTimeout(p, 5); runWith(ctx, next); }",
  'throw withTimeout(p, 0).err;',
])('accepts %s', (code) => expect(reports(code)).toEqual([]));

test('suggests `using` where it is allowed', () => {
  expect(mended('{ const ctx = withCancel(p); }')).toEqual(['{ using ctx = withCancel(p); }']);
  expect(mended('switch (x) { case 1: const ctx = withCancel(p); }')).toEqual([]);
});

test('does not suggest `using` where it would abort a returned body', () => {
  const code =
    'async function f(p) { const ctx = withTimeout(p, 5); return await fetch(url, { signal: ctx.signal }); }';
  expect(mended(code)).toEqual([]);
});
