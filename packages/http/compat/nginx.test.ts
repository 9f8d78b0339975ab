import { text } from 'node:stream/consumers';
import { background, done, withCancel } from '@ctx/core';
import { startNginx } from '@ctx/servers';
import { describe, expect, test } from 'vitest';
import { connect } from '../test/client.ts';
import { causeOf, frameworks, starter } from '../test/frameworks.ts';

// Under @ctx/http/web, the socket is the server's.
const plain = frameworks.filter(([name, protocol]) => protocol === 'HTTP/1.1' && name !== 'web');

describe.each(plain)('%s behind nginx, which speaks HTTP/1.0 to it', (_name, protocol, mount) => {
  const start = starter(protocol, mount);

  test.each(['ignores', 'fails with'])('a stream that %s its context is an error', async (how) => {
    using parent = withCancel(background);
    const service = await start({
      options: { parent },
      async *route(ctx) {
        yield 'first';
        throw await (how === 'ignores' ? new Promise(() => {}) : done(ctx));
      },
    });
    await using nginx = await startNginx(service, 'proxy_http_version 1.0; proxy_buffering off;');
    const { status, body } = await connect(protocol, nginx.port).start().response;
    const reading = text(body);
    parent.cancel();
    expect(status).toBe(200);
    await expect(reading).rejects.toThrow('aborted');
  });

  test('a disconnect ends the context', async () => {
    const service = await start({ route: () => new Promise(() => {}) });
    await using nginx = await startNginx(service);
    const sent = connect(protocol, nginx.port).start();
    const ctx = await service.arrival();
    sent.leave();
    expect(await causeOf(ctx)).toBe('CLIENT_DISCONNECTED');
  });
});
