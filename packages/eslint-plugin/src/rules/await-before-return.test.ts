import { expect, test } from 'vitest';
import { rule } from '../../test/lint.ts';

const { mended, reports } = rule('await-before-return');

test.each([
  'async function f(p) { using ctx = withTimeout(p, 5); return load(ctx); }',
  'async function f(p) { using ctx = withTimeout(p, 5); if (x) { return db.load(ctx).then(parse); } }',
  'async function f(p) { using ctx = withTimeout(p, 5); return fetch(url, { signal: ctx.signal }); }',
  'async function f(p) { using ctx = withTimeout(p, 5); return Promise.all([a(ctx), b(ctx)]); }',
  'async function f(p) { using ctx = withTimeout(p, 5); return Promise.all(ids.map((id) => load(ctx, id))); }',
  'async function f(p) { using ctx = withTimeout(p, 5); return cached ?? load(withValue(ctx, k, 1)); }',
  'async function f(p) { using ctx = withCancel(p); const child = withValue(ctx, k, 1); return load(child); }',
  'async function f(p) { using ctx: CancelContext = make(p); return load(ctx); }',
  'async function f(p) { using ctx = withTimeout(p, 5); return rows(ctx, db, sql); }',
  'function f(p) { using ctx = withTimeout(p, 5); return sleep(ctx, 5); }',
  'function f(p): Promise<string> { using ctx = withTimeout(p, 5); return load(ctx); }',
  'function f(p) { using ctx = withTimeout(p, 5); return fetch(url, { signal: ctx.signal }); }',
  'function f(p) { using ctx = withTimeout(p, 5); return load(ctx).then(parse); }',
])('reports %s', (code) => expect(reports(code)).toHaveLength(1));

test.each([
  'async function f(p) { using ctx = withTimeout(p, 5); return await load(ctx); }',
  'async function f(p) { using ctx = withTimeout(p, 5); return parse(await load(ctx)); }',
  'async function f(p) { using ctx = withTimeout(p, 5); return (await load(ctx)).rows; }',
  'async function f(p) { using ctx = withTimeout(p, 5); await load(ctx); return save(p); }',
  'async function f(p) { using ctx = withTimeout(p, 5); return format(remaining(ctx), ctx.err, ctx.value(k)); }',
  'async function f(p) { using ctx = withTimeout(p, 5); return String(ctx); }',
  'async function f(p) { using ctx = withTimeout(p, 5); await all(ctx, [() => { return load(ctx); }]); }',
  'async function f(p) { const ctx = withTimeout(p, 5); return load(ctx).finally(ctx.cancel); }',
  'function sum(ctx): number {} async function f(p) { using ctx = withTimeout(p, 5); return sum(ctx); }',
  'function f(p) { using ctx = withTimeout(p, 5); return crunch(ctx); }',
  'async function f() { using file = open(); return read(file); }',
  "import { withCancel, withoutCancel } from '@ctx/core'; async function f(p) { using ctx = withCancel(p); return audit(withoutCancel(ctx)); }",
  'async function f(p) { using ctx = withTimeout(p, 5); return reply({ late: ctx.signal.aborted }); }',
  'async function f(p) { using ctx = withTimeout(p, 5); return found.map((row) => view(ctx, row)); }',
])('accepts %s', (code) => expect(reports(code)).toEqual([]));

test.each([
  'return fetch(url, { signal: ctx.signal });',
  'return await fetch(url, { signal: ctx.signal });',
  'return retry(ctx, (own) => fetch(url, { signal: own.signal }));',
  'const response = await fetch(url, { signal: ctx.signal }); return response;',
  'const response = await fetch(url, { signal: ctx.signal }); return { stream: response.body };',
  'return fetch(url, { signal: ctx.signal }).catch(() => undefined);',
  'return fetch(new Request(url, { signal: ctx.signal }));',
  "return axios.get(url, { signal: ctx.signal, responseType: 'stream' });",
  'const r = await fetch(url, { signal: ctx.signal }); return new Response(r.body, r);',
  'const r = await fetch(url, { signal: ctx.signal }); if (!r.ok) throw new Error(await r.text()); return r;',
])('reports the body that is lost by %s, and offers no fix', (body) => {
  const code = `async function f(p) { using ctx = withTimeout(p, 5); ${body} }`;
  expect(reports(code).map(({ messageId, fix }) => [messageId, fix])).toEqual([
    ['body', undefined],
  ]);
});

test('awaits the reading of a body, and accepts a response that is used in time', () => {
  const code = (result, method = 'GET') => `async function f(p) { using ctx = withTimeout(p, 5);
    const response = await fetch(url, { method: '${method}', signal: ctx.signal }); return ${result}; }`;
  expect(mended(code('response.json()'))).toEqual([code('await response.json()')]);
  expect(reports(code('{ status: response.status, has: !!response.body }'))).toEqual([]);
  expect(reports(code('{ body: await response.text(), response }'))).toEqual([]);
  expect(reports(code('response', 'HEAD'))).toEqual([]);
});

test('knows fetch under another name', () => {
  const code = `import { fetch as get } from 'undici'; import { withCancel } from '@ctx/core';
    async function f(p) { using ctx = withCancel(p); return get(url, { signal: ctx.signal }); }`;
  expect(reports(code).map(({ messageId }) => messageId)).toEqual(['body']);
});

test('adds `await` only where that mends it', () => {
  const code = (start, result) => `${start} f() { using ctx = withCancel(p); return ${result}; }`;
  expect(mended(code('async function', 'x ? a(ctx).then(b) : 1'))).toEqual([
    code('async function', 'x ? await a(ctx).then(b) : 1'),
  ]);
  expect(mended(code('function', 'sleep(ctx, 5)'))).toEqual([]);
  expect(mended(code('async function', 'map(ctx, ids, load)'))).toEqual([]);
});

test.each([
  "import { runAsRequest as run } from '@ctx/core/node';",
  "import { cancellable as run } from '@ctx/core/adapter';",
  "import { consume as run } from '@ctx/async/node';",
])('reports an unawaited call after %s', (line) => {
  const body = 'async function f(p) { using ctx = withTimeout(p, 5); return run(ctx, work); }';
  expect(reports(`import { withTimeout } from '@ctx/core'; ${line} ${body}`)).toHaveLength(1);
});
