import { otherRuntimes, startProgram } from '@ctx/testing';
import { expect, test } from 'vitest';
import { connect } from '../test/client.ts';

const cases = Object.entries(otherRuntimes(import.meta.url)).flatMap(([runtime, command]) =>
  ['web', 'hono'].map((entry) => [entry, runtime, command] as const),
);

test.each(cases)('%s on %s', async (entry, runtime, [execPath, ...flags]) => {
  const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_COLOR: '1' };
  await using server = startProgram([...flags, `${import.meta.dirname}/runtime-server.mjs`], {
    execPath,
    env,
  });
  const client = connect('HTTP/1.1', Number((await server.waitFor(/^port (\d+)/m))[1]));
  const to = (name: string, headers = {}) => ({ ':path': `/${entry}/${name}`, ...headers });

  const [bare, whole] = [await client.get({ ':path': '/bare' }), await client.get(to('text'))];
  expect(whole).toEqual({ ...bare, headers: { ...bare.headers, date: whole.headers.date } });
  await server.waitFor(/text RESPONSE_FINISHED/);

  const range = { range: 'bytes=3-8' };
  for (const name of runtime === 'Bun' ? ['large', 'file'] : ['large']) {
    const without = await client.get({ ':path': `/${name}`, ...range });
    const within = await client.get(to(name, range));
    expect(within).toEqual({
      ...without,
      headers: { ...without.headers, date: within.headers.date },
    });
    await server.waitFor(new RegExp(`${name} RESPONSE_FINISHED`));
  }

  const nested = await client.get({ ':path': '/nested' });
  expect([nested.text, nested.headers['content-type']]).toEqual([
    'hi',
    expect.stringMatching(/^text\/plain/),
  ]);

  expect((await client.get(to('stream'))).text).toBe('half1');
  await server.waitFor(/stream RESPONSE_FINISHED/);

  const soon = { 'grpc-timeout': '300m' };
  expect((await client.get(to('hang', soon))).status).toBe(504);
  await expect(client.get(to('endless', soon))).rejects.toThrow(/aborted|ECONNRESET|hang up/);

  const sent = client.start(to('left'));
  await sent.response;
  sent.leave();
  await server.waitFor(/left CLIENT_DISCONNECTED/);
});
