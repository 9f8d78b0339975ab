import { expect, test } from 'vitest';
import { rule } from '../../test/lint.ts';

const { reports } = rule('no-context-field');

test.each([
  'class A { ctx: Context; constructor(ctx: Context) { this.ctx = ctx; } }',
  'class A { #ctx?: Context }',
  'class A { constructor(private readonly ctx: Context) {} }',
  'class A { start(ctx: Context) { this.ctx = ctx; } }',
  'class A { ctx = withTimeout(background, 5); }',
  "import { withValue } from '@ctx/core'; class A { constructor(p) { this.ctx = withValue(p, k, 1); } }",
])('reports %s', (code) => expect(reports(code)).toHaveLength(1));

test.each([
  'class A { load(ctx: Context) { this.deadline = ctx.deadline; } }',
  'class A { load: (ctx: Context) => void }',
  'class A { #life = withCancel(background); close() { this.#life.cancel(); } }',
  'class A { life?: CancelContext; close() { this.life?.[Symbol.dispose](); } }',
  'class A implements Context { constructor(private parent: Context) {} }',
  'class A { parent: Context; deadline; get err() {} get signal() {} value() {} }',
  'interface Job { ctx: Context }',
  "import type { Context } from 'koa'; class A { ctx: Context }",
  'class A { #life = withCancel(p); close() { const { cancel } = this.#life; cancel(); } }',
  'class A { #life = withCancel(p); close() { using _ = this.#life; } }',
  'class A { life: CancelContext; constructor(p) { this.life = this.stack.use(withCancel(p)); } }',
  'class A { run?: CancelContext; next(p) { const last = this.run; this.run = withCancel(p); last?.cancel(); } }',
  'class A { life = withCancel(p); static stop(a) { a.life.cancel(); } }',
  'declare class A { ctx: Context }',
])('accepts %s', (code) => expect(reports(code)).toEqual([]));
