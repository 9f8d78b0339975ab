import { expect, test } from 'vitest';
import { rule } from '../../test/lint.ts';

const { reports } = rule('context-first');

test.each([
  'function f(id: string, ctx: Context) {}',
  'const f = (id: string, ctx?: CancelContext) => {};',
  'function f(id: string, ctx: Context | undefined = undefined) {}',
  'class A { load(id: string, ctx: Context) {} }',
  'abstract class A { abstract load(id: string, ctx: Context): void }',
  'interface A { load(id: string, ctx: Context): void }',
  'type Ctx = Context; type Load = (id: string, ctx: Ctx) => void;',
  "import type { Context as C } from '@ctx/core'; declare function f(id: string, ctx: C): void;",
  "import type * as core from '@ctx/core'; function f(id: string, ctx: core.Context) {}",
  "function f(id: string, ctx: import('@ctx/core').Context) {}",
  'const users = { load(id: string, ctx: Context) {} };',
  'class A implements B { private load(id: string, ctx: Context) {} }',
  'function load(id: string, ctx: Context) {} const user = load(id, ctx);',
])('reports %s', (code) => expect(reports(code)).toHaveLength(1));

test.each([
  'function f(ctx: Context, id: string) {}',
  'function f(this: Window, ctx: Context) {}',
  'function merge(a: Context, b: Context) {}',
  'function f(id: string, all: Context[]) {}',
  'function f<Context>(id: string, ctx: Context) {}',
  'contexts.reduce((sum: number, ctx: Context) => sum, 0);',
  'class A extends B { override load(id: string, ctx: Context) {} }',
  "import type { Context } from 'hono'; function f(id: string, c: Context) {}",
  'type A = B; type B = A; function f(id: string, a: A) {}',
  'const resolvers = { Query: { user: (_, args, ctx: Context) => load(ctx) } };',
  'const user: Resolver = (_, args, ctx: Context) => load(ctx);',
  'const plugin = { run(job, ctx: Context) {} } satisfies Plugin;',
  'register({ onError(error, ctx: Context) {} });',
  "new Worker('mail', (job, ctx: Context) => {});",
  'class A implements Handler { handle(message, ctx: Context) {} }',
  'class A { @Get() find(@Param() id, @Ctx() ctx: Context) {} }',
  'function onError(error, ctx: Context) {} app.use(context({ onError }));',
  'const report = (error, ctx: Context) => {}; emitter.on(name, report);',
])('accepts %s', (code) => expect(reports(code)).toEqual([]));
