import { join } from 'node:path';
import { chromiumOptions } from '@ctx/testing';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { expect, test } from 'vitest';
import { newProject, tarball } from './consumer.ts';
import { npmInstall } from './shell.ts';

const program = `
  import { background, done, withSignal, withTimeout } from '@ctx/core';
  import { first, map, sleep, yieldNow } from '@ctx/async';

  globalThis.outcome = (async () => {
    using ctx = withTimeout(background, '20ms');
    let loser;
    const winner = await first(background, [(ctx) => sleep((loser = ctx), '1h'), () => 'fast']);
    const doubled = [];
    for await (const n of map(background, [1, 2], (_, n) => n * 2, { ordered: true })) doubled.push(n);
    const spun = await (async () => { for (;;) await yieldNow(ctx); })().catch((error) => error);
    const signalled = await done(withSignal(background, AbortSignal.timeout(1)));
    return [winner, loser.err.name, doubled, spun === ctx.signal.reason, signalled.message];
  })();`;

test('core and async, bundled, run in Chromium', async () => {
  const project = newProject('browser', { 'main.js': program });
  await npmInstall(project, tarball('core'), tarball('async'));
  const entryPoints = [join(project, 'main.js')];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    platform: 'browser',
    write: false,
  });
  await using browser = await chromium.launch(chromiumOptions());
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  expect(await page.evaluate('outcome')).toEqual([
    'fast',
    'AbortError',
    [2, 4],
    true,
    'context deadline exceeded',
  ]);
});
