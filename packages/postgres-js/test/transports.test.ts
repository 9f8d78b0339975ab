import { connect } from 'node:net';
import { eventually, makeCertificates, rejection } from '@ctx/testing';
import { cancellable, gate, SLEEP } from '@ctx/testing/postgres/database';
import { expect, test } from 'vitest';
import { bind, configure } from '../src/index.ts';
import { useServers } from './client.ts';

const { ca, server } = makeCertificates();
const { db, direct } = useServers({ tls: { ca, ...server } });

const CANCEL_CODE = Buffer.of(4, 210, 22, 46);
/** The header of the record with which TLS 1.3 ends a stream. */
const CLOSE_NOTIFY = Buffer.of(23, 3, 3, 0, 19);

async function expectStopped(sql) {
  const ctx = cancellable();
  const { socket } = sql.options;
  const failure = rejection(bind(ctx, sql).unsafe(SLEEP));
  await db.sleeping();
  ctx.cancel();
  expect(await failure).toBe(ctx.err);
  expect(sql.options.socket).toBe(socket);
}

test.each([
  ['plain text', {}, true],
  ['TLS', { ssl: 'require' }, false],
  ['verified TLS', { ssl: { ca } }, false],
  ['direct TLS', { ssl: { ca }, sslnegotiation: 'direct' }, false],
])('a cancel over %s leaves the server to close its socket', async (_, options, isReadable) => {
  const proxy = await db.proxy();
  const rejected = gate();
  let [sawCancel, hasClientClosed] = [false, false];
  proxy.rule = (chunk, to, link) => {
    if (link.id === 0) return 'pass';
    sawCancel ||= chunk.includes(CANCEL_CODE);
    hasClientClosed ||= to === 'server' && chunk.length === 0;
    const isServerClosing = to === 'client' && (chunk.length === 0 || chunk.includes(CLOSE_NOTIFY));
    return isServerClosing ? rejected.opened.then(() => 'pass') : 'pass';
  };
  await expectStopped(direct.connect({ port: proxy.port, ...options }));
  expect(hasClientClosed).toBe(false);
  rejected.open();
  expect(sawCancel).toBe(isReadable);
});

test('a cancel goes over a Unix socket', async () => {
  await expectStopped(direct.connect({ host: db.server.socketDir }));
});

test("a cancel goes over the application's own kind of socket", async () => {
  let made = 0;
  const socket = () => (made++, connect(db.server.port, '127.0.0.1'));
  await expectStopped(direct.connect({ socket, ssl: 'require' }));
  expect(made).toBeGreaterThan(1);
});

test('the socket of a cancel is closed if TLS gets no answer', async () => {
  const [proxy, ctx] = [await db.proxy(), cancellable()];
  const sql = direct.connect({ port: proxy.port, ssl: 'require', cancel_timeout: 0.2 });
  configure(sql, { grace: 0 });
  proxy.rule = (chunk, _to, link) => (link.id > 0 && chunk.length ? 'swallow' : 'pass');
  const failure = rejection(bind(ctx, sql).unsafe(SLEEP));
  await db.sleeping();
  ctx.cancel();
  expect((await failure).name).toBe('OutcomeUnknownError');
  await eventually(() => expect(sql.stats.connections).toBe(0));
  await db.kill();
  await eventually(() => expect(proxy.links.size).toBe(0));
});
