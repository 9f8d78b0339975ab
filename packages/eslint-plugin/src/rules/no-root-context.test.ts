import { expect, test } from 'vitest';
import { rule } from '../../test/lint.ts';

const { mended, reports } = rule('no-root-context');

test.each([
  'function f(ctx: Context) { return query(background, db, sql); }',
  'function f(ctx: Context) { using child = withTimeout(todo, 5); }',
  'function f(ctx: Context) { ids.map((id) => load(background, id)); }',
  'async function f(p) { using ctx = withTimeout(p, 5); await load(background); }',
  'handle((ctx, req) => load(background));',
  'retry(app, (attempt) => load(background));',
  "import * as core from '@ctx/core'; function f(ctx: core.Context) { load(core.todo); }",
  'async function f(ctx: Context) { try { await load(ctx); } finally { await close(background); } }',
])('reports %s', (code) => expect(reports(code)).toHaveLength(1));

test.each([
  'function f(ctx: Context) { return query(ctx, db, sql); }',
  'function f(ctx: Context = background) {}',
  'function f(ctx?: Context) { return ctx ? load(ctx) : load(background); }',
  "function f(ctx: Context) { { const ctx = canvas.getContext('2d'); load(background); } }",
  'function f() { using a = withCancel(background); using b = withCancel(background); }',
  'function f() { load(background); using ctx = withCancel(p); }',
  'function f() { const ctx = withCancel(p); ctx.cancel(); cleanUp(background); }',
  'function main() { using app = withShutdown(background); flush(background); }',
  'using app = withCancel(background); await load(background);',
  "import { background } from '@ctx/core'; import type { Context } from 'koa'; function f(ctx: Context) { load(background); }",
  "import type { Context } from '@ctx/core'; import { background } from './theme'; function f(ctx: Context) { paint(background); }",
  'function f(ctx: Context) { expect(ctx).toBe(background); }',
  'async function main() { using ctx = withTimeout(background, 5); try { await load(ctx); } finally { await close(background); } }',
])('accepts %s', (code) => expect(reports(code)).toEqual([]));

test('suggests the context in scope, or `withoutCancel` with its import', () => {
  const code = (names, argument) =>
    `import { ${names}, type Context } from '@ctx/core'; (ctx: Context) => load(${argument});`;
  expect(mended(code('todo', 'todo'))).toEqual([
    code('todo', 'ctx'),
    code('todo, withoutCancel', 'withoutCancel(ctx)'),
  ]);
  expect(mended(code('withoutCancel, todo', 'todo'))[1]).toBe(
    code('withoutCancel, todo', 'withoutCancel(ctx)'),
  );
});
