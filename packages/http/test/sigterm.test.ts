import { startProgram } from '@ctx/testing';
import { expect, test } from 'vitest';

test('on SIGTERM under load, what fits in the grace completes and the rest is cancelled', async () => {
  await using service = startProgram([`${import.meta.dirname}/slow-service.fixture.ts`]);
  const url = `http://127.0.0.1:${(await service.waitFor(/port (\d+)/))[1]}`;
  const get = async (path: string) => {
    const response = await fetch(url + path);
    return `${response.status} ${await response.text()}`;
  };
  const answers: string[] = [];
  const clients = Array.from({ length: 50 }, async () => {
    try {
      for (;;) answers.push(await get('/quick'));
    } catch (error) {
      return ((error as Error).cause as { code: string }).code;
    }
  });
  const endless = Array.from({ length: 10 }, () => get('/endless'));
  await Promise.all([service.waitFor(/endless 10\n/), service.waitFor(/quick 500\n/)]);
  service.child.kill('SIGTERM');

  expect(await service.exited).toEqual({ code: 0, signal: null });
  // The last try of each was refused, or met a connection that had closed before it arrived.
  for (const code of await Promise.all(clients))
    expect(code).toMatch(/ECONNREFUSED|ECONNRESET|UND_ERR_SOCKET/);
  expect(new Set(answers)).toEqual(new Set(['200 ok']));
  expect(new Set(await Promise.all(endless))).toEqual(new Set(['503 Service Unavailable']));
  const counts = JSON.parse((await service.waitFor(/\{.*\}/))[0]);
  expect(counts).toEqual({ quick: answers.length, endless: 10, cancelled: 10 });
});
