import { join } from 'node:path';
import { chromiumOptions } from '@ctx/testing';
import { chromium } from 'playwright-core';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { createDatabase } from '../test/database.ts';
import { startDemo } from '../test/demo.ts';

const database = await createDatabase();
const env = { DATABASE_URL: database.url, REDIS_URL: '', SLOW_RATE: '0.4', SLOW_SEED: '1' };
const demo = await startDemo(env);
const browser = await chromium.launch(chromiumOptions());
afterAll(() => Promise.all([browser.close(), demo.stop(), database.pool.end()]));

/** A page without JavaScript, which must ask nothing of any other origin. */
async function open(path, width = 1200, from = demo) {
  const page = await browser.newPage({
    javaScriptEnabled: false,
    viewport: { width, height: 700 },
  });
  const origins = new Set();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  onTestFinished(async () => {
    await page.close();
    expect([...origins]).toEqual([from.url]);
  });
  await page.goto(from.url + path);
  return page;
}

/** `SCREENSHOTS=folder` keeps a picture of each page. */
async function keep(page, name) {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`), fullPage: true });
}

test('a search can be made by keyboard alone', async () => {
  const page = await open('/');
  await keep(page, 'home');
  await page.locator('[name=q]:focus').waitFor();
  await page.keyboard.type('star');
  for (const text of ['5 S', 'rep', '\n']) {
    await page.keyboard.press('Tab');
    await page.keyboard.type(text);
  }
  await page.waitForURL('**/search?q=star&timeout=5+S&mode=replicated');
  expect(await page.getByLabel('Mode').inputValue()).toBe('replicated');
  expect(await page.locator('.video li').count()).toBe(6);
  expect(
    await page
      .locator('.waterfall li')
      .filter({ hasText: /(web|image|video) \d/ })
      .count(),
  ).toBe(6);
  expect(await page.locator('.notes').textContent()).toContain('slowness is simulated');
  expect((await page.locator('.image path').first().boundingBox()).width).toBeGreaterThan(10);
  await keep(page, 'replicated');
});

test.each([1200, 360])('at %i pixels nothing overflows', async (width) => {
  for (const [index, q] of ['x'.repeat(512), 'python'].entries()) {
    const page = await open(`/search?q=${q}&timeout=5s`, width);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
    await keep(page, `width-${width}-${index}`);
  }
});

test('calls cut off by the deadline reach its line, and say why they ended', async () => {
  await using stalled = await startDemo({ ...env, SLOW_RATE: '1', SLOW_DELAY: '1h' });
  const page = await open('/search?q=python&timeout=1s', 1200, stalled);
  expect(await page.getByRole('alert').textContent()).toBe('context deadline exceeded');
  const row = page.locator('.cancelled').last();
  expect(await row.textContent()).toContain('deadline exceeded');
  const [bar, line] = await Promise.all(
    ['.bar', '.deadline'].map((part) => row.locator(part).boundingBox()),
  );
  expect(bar.x).toBeLessThan(line.x);
  expect(bar.x + bar.width).toBeGreaterThan(line.x - 1);
  await keep(page, 'deadline');
});

test('a mistake is explained, and what was typed stays in the form as text', async () => {
  const q = '"><h1>x</h1>';
  const page = await open(`/search?q=${encodeURIComponent(q)}&timeout=500`, 360);
  expect(await page.getByRole('alert').textContent()).toContain('missing a unit');
  expect(await page.getByRole('searchbox').inputValue()).toBe(q);
  expect(await page.locator('h1').count()).toBe(1);
  await keep(page, 'mistake');
});
