import { once } from 'node:events';
import { join } from 'node:path';
import { background, withTimeout } from '@ctx/core';
import { freePort, startRedis } from '@ctx/servers';
import { eventually, startProgram } from '@ctx/testing';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { MAX_ABANDONED } from '../src/commands/backlog.ts';
import { bind, configure, subscribe, watch } from '../src/index.ts';
import {
  adopt,
  blocked,
  cancellable,
  connections,
  drivers,
  expectWithdrawn,
  failure,
  host,
  inspector,
} from './rig.ts';

const nodes = [];
const RANGES = [
  [0, 5460],
  [5461, 10922],
  [10923, 16383],
];
/** With the client's prefix, a key for each node. */
const KEYS = ['{b}', '{c}', '{a}'];

beforeAll(async () => {
  for (const range of RANGES) {
    const bus = await freePort();
    const config = [
      'cluster-enabled yes',
      `cluster-port ${bus}`,
      `cluster-announce-ip ${host}`,
      'cluster-node-timeout 120000',
    ];
    const server = await startRedis({ config });
    const admin = inspector(server.port);
    const node = { server, admin, bus, id: undefined };
    nodes.push(node);
    node.id = await admin.cluster('MYID');
    await admin.cluster('SET-CONFIG-EPOCH', nodes.length);
    await admin.cluster('ADDSLOTSRANGE', ...range);
    for (const other of nodes.slice(0, -1))
      await admin.cluster('MEET', host, other.server.port, other.bus);
  }
  for (const { admin } of nodes) {
    await eventually(async () => expect(await admin.cluster('INFO')).toMatch(/state:ok/), 60_000);
  }
});

afterAll(async () => {
  for (const { admin } of nodes) admin.disconnect();
  await Promise.all(nodes.map(({ server }) => server.stop()));
});

async function backToBaseline() {
  for (const { admin } of nodes) {
    await eventually(async () => expect(await connections(admin)).toHaveLength(1));
  }
}

beforeEach(async () => {
  await backToBaseline();
  await Promise.all(nodes.map(({ admin }) => admin.flushall()));
});

let moves = 0;

/** Starts moving the slot of a fresh key to the next node. */
async function beginMove() {
  const key = `{moving${moves++}}`;
  const slot = await nodes[0].admin.cluster('KEYSLOT', key);
  const at = RANGES.findIndex(([, last]) => slot <= last);
  const [from, to, third] = [0, 1, 2].map((step) => nodes[(at + step) % 3]);
  return {
    key,
    from,
    to,
    async open() {
      await to.admin.cluster('SETSLOT', slot, 'IMPORTING', from.id);
      await from.admin.cluster('SETSLOT', slot, 'MIGRATING', to.id);
    },
    async finish() {
      for (const { admin } of [to, from, third])
        await admin.cluster('SETSLOT', slot, 'NODE', to.id);
    },
  };
}

describe.each(drivers)('$version', ({ Cluster, module }) => {
  async function connect(options = {}) {
    const cluster = adopt(
      new Cluster([{ host, port: nodes[0].server.port }], {
        keyPrefix: 'p:',
        slotsRefreshTimeout: 30_000,
        ...options,
      }),
    );
    await once(cluster, 'ready');
    for (const key of KEYS) await cluster.get(key);
    return cluster;
  }

  test.each([false, true])(
    'everything reaches the right node, autopipelining %s',
    async (enableAutoPipelining) => {
      const cluster = await connect({ enableAutoPipelining });
      cluster.defineCommand('bump', { numberOfKeys: 1, lua: 'return redis.call("incr", KEYS[1])' });
      const bound = bind(background, cluster);
      for (const [at, key] of KEYS.entries()) {
        await bound.incr(key);
        await bound.bump(key);
        await bound.pipeline().incr(key).bump(key).exec();
        await bound.multi().incr(key).exec();
        await watch(background, cluster, key, (_, client) => client.multi().incr(key).exec());
        expect(await nodes[at].admin.get(`p:${key}`)).toBe('6');
      }
      await expect(bound.wait(1, 0)).rejects.toThrow(/inside watch/);
    },
  );

  test('a pop is unblocked on its own node, and quit() closes everything', async () => {
    const cluster = await connect();
    const contexts = KEYS.map(cancellable);
    const pops = KEYS.map((key, at) => failure(bind(contexts[at], cluster).blpop(key, 0)));
    for (const { admin } of nodes) await blocked(admin);
    contexts[1].cancel();
    expect(await pops[1]).toBe(contexts[1].err);
    for (const [at, { admin }] of nodes.entries()) await blocked(admin, at === 1 ? 0 : 1);
    await cluster.quit();
    expect((await pops[0]).message).toBe('Connection is closed.');
    await backToBaseline();
  });

  test('maxBlocking holds across nodes', async () => {
    const cluster = await connect();
    configure(cluster, { maxBlocking: 1 });
    for (const key of KEYS) await bind(background, cluster).blpop(key, 0.001);
    await eventually(async () => {
      const all = await Promise.all(nodes.map(({ admin }) => connections(admin)));
      expect(all.flat().filter((line) => line.includes('cmd=blpop'))).toHaveLength(1);
    });
  });

  test('commands that wait for a connection keep their starting point and timeout', async () => {
    const cluster = await connect();
    configure(cluster, { maxBlocking: 1 });
    const bound = bind(cancellable(), cluster);
    void failure(bound.blpop(KEYS[0], 0));
    await blocked(nodes[0].admin);
    const [read] = await Promise.all([
      bound.xread('BLOCK', 10, 'STREAMS', KEYS[1], '$'),
      cluster.xadd(KEYS[1], '1-1', 'f', 'v'),
    ]);
    expect(read).toEqual([[`p:${KEYS[1]}`, [['1-1', ['f', 'v']]]]]);
    expect(await bound.blpop(KEYS[2], 0.01)).toBeNull();
    await cluster.rpush(KEYS[2], 'job');
    expect(await bound.blpop(KEYS[2], 0.01)).toEqual([`p:${KEYS[2]}`, 'job']);
  });

  test('blocked pops follow their slot, and can be cancelled on the new node', async () => {
    const cluster = await connect();
    const move = await beginMove();
    const ctx = cancellable();
    const before = bind(background, cluster).blpop(move.key, 0);
    await blocked(move.from.admin);
    await move.open();
    const during = bind(ctx, cluster).blpop(move.key, 0);
    await blocked(move.to.admin);
    await move.finish();
    await blocked(move.to.admin, 2);
    await expectWithdrawn(ctx, during);
    await bind(background, cluster).rpush(move.key, 1, 2);
    expect(await before).toEqual([`p:${move.key}`, '1']);
    expect(await move.to.admin.llen(`p:${move.key}`)).toBe(1);
  });

  test.each(['ASK', 'MOVED'])('a write follows %s only while its context lives', async (reply) => {
    const [cluster, second, third] = [await connect(), await connect(), await connect()];
    const move = await beginMove();
    await move.open();
    if (reply === 'MOVED') await move.finish();
    const ctx = cancellable();
    const write = failure(bind(ctx, cluster).incr(move.key));
    const transaction = failure(bind(ctx, cluster).multi().incr(move.key).exec());
    ctx.cancel();
    expect(await write).toBe(ctx.err);
    expect(await transaction).toBe(ctx.err);
    expect(await bind(background, cluster).incr(move.key)).toBe(1);
    expect(await bind(background, second).multi().incr(move.key).exec()).toEqual([[null, 2]]);
    const watched = watch(background, third, move.key, (_, client) =>
      client.multi().incr(move.key).exec(),
    );
    if (reply === 'ASK') await move.finish();
    expect(await watched).toEqual([[null, 3]]);
  });

  test('a silent node holds up no command for another', async () => {
    const cluster = await connect();
    const ctx = cancellable();
    process.kill(nodes[0].server.pid, 'SIGSTOP');
    try {
      const reads = Array.from({ length: MAX_ABANDONED + 1 }, () =>
        bind(ctx, cluster).get(KEYS[0]),
      );
      expect(await bind(background, cluster).incr(KEYS[1])).toBe(1);
      await expectWithdrawn(ctx, Promise.all(reads));
      await eventually(() =>
        expect(bind(withTimeout(background, 5), cluster).get(KEYS[0])).rejects.toThrow(/not sent/),
      );
      expect(await bind(background, cluster).incr(KEYS[1])).toBe(2);
    } finally {
      process.kill(nodes[0].server.pid, 'SIGCONT');
    }
  });

  test.each([false, true])(
    'calls for a node keep their order, autopipelining %s',
    async (enableAutoPipelining) => {
      const cluster = await connect({ enableAutoPipelining });
      const bound = bind(background, cluster);
      const [key] = KEYS;
      await bound.rpush(key, 'first', 'stale');
      await bound.blpop(key, 0);
      const outcomes = await Promise.all([
        cluster.del(key),
        bound.rpush(key, 1),
        cluster.rpush(key, 2),
        bound.multi().rpush(key, 3).exec(),
        cluster.rpush(key, 4),
        bound.brpop(key, 0),
      ]);
      expect(outcomes).toEqual([1, 1, 2, [[null, 3]], 4, [`p:${key}`, '4']]);
    },
  );

  test('a write cancelled before the cluster is ready never runs', async () => {
    const cluster = adopt(new Cluster([{ host, port: nodes[0].server.port }]));
    const ctx = cancellable();
    const bound = bind(ctx, cluster);
    const writes = [
      bound.incr('n'),
      bound.pipeline().incr('n').exec(),
      bound.multi().incr('n').exec(),
    ];
    await Promise.all(writes.map((write) => expectWithdrawn(ctx, write)));
    expect(await cluster.incr('n')).toBe(1);
    expect(await cluster.get('n')).toBe('1');
  });

  test('a blocked pop keeps the process alive, though the client has no socket open', async () => {
    const script = `
      const { Cluster } = require('${module}');
      const { bind } = require('./src/index.ts');
      const startup = [{ host: '${host}', port: ${nodes[0].server.port} }];
      const cluster = new Cluster(startup, { enableReadyCheck: false });
      cluster.once('ready', async () => {
        console.log(await bind(require('@ctx/core').background, cluster).blpop('{b}', 0.2));
        await cluster.quit();
      });`;
    await using program = startProgram(['-e', script], { cwd: join(import.meta.dirname, '..') });
    expect((await program.exited).code).toBe(0);
    expect(program.output).toContain('null');
  });

  test('a subscriber hears what is published on any node', async () => {
    const messages = await subscribe(cancellable(), await connect(), 'news');
    await Promise.all(nodes.map(({ admin }, at) => admin.publish('news', `${at}`)));
    const heard = new Set();
    for await (const { message } of messages) if (heard.add(message).size === 3) break;
    expect(heard).toEqual(new Set(['0', '1', '2']));
  });
});
