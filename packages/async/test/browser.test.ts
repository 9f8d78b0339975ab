import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

test("it bundles for the browser, and runs with none of Node's globals", async () => {
  const { outputFiles } = await build({
    entryPoints: [`${import.meta.dirname}/browser.fixture.ts`],
    bundle: true,
    platform: 'browser',
    globalName: 'bundle',
    write: false,
  });
  const web = { setTimeout, clearTimeout, queueMicrotask, performance, MessageChannel };
  const results = await runInNewContext(`${outputFiles[0]?.text}; bundle.tour()`, web);
  expect(results).toEqual(['rejected', 'hedged', 'retried', 'shared', 'once']);
});
