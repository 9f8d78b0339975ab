// No MongoDB server runs here, so these tests show only what the driver does when none answers.
import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { background, withCancel, withTimeout } from '@ctx/core';
import { rejection } from '@ctx/testing';
import { MongoClient } from 'mongodb';
import { expect, onTestFinished, test, vi } from 'vitest';
import { limits } from '../src/mongodb.ts';

/** A collection on a port that accepts connections and never answers. */
async function silentCollection(serverSelectionTimeoutMS = 20_000) {
  const sockets: Socket[] = [];
  const server = createServer((socket) => sockets.push(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const client = new MongoClient(`mongodb://127.0.0.1:${port}`, { serverSelectionTimeoutMS });
  onTestFinished(async () => {
    server.close();
    for (const socket of sockets) socket.destroy();
    await client.close();
  });
  return { users: client.db('test').collection('users'), connected: once(server, 'connection') };
}

test("a read ends at the deadline, with the context's error", async () => {
  const { users } = await silentCollection();
  const ctx = withTimeout(background, 200);
  expect(await rejection(users.findOne({}, limits(ctx)))).toBe(ctx.err);
});

test("a read ends at a cancel, with the context's error", async () => {
  const { users, connected } = await silentCollection();
  const ctx = withCancel(background);
  const failure = rejection(users.find({}, limits(ctx)).toArray());
  await connected;
  ctx.cancel();
  expect(await failure).toBe(ctx.err);
});

test('the driver ignores timeoutMS', async () => {
  const { users } = await silentCollection(500);
  const error = await rejection(users.findOne({}, { timeoutMS: 20 }));
  expect(error.message).toBe('Server selection timed out after 500 ms');
});

test('a context without a deadline sets no time limit', () => {
  expect(limits(background)).not.toHaveProperty('maxTimeMS');
});

test.each([
  [0.2, 1],
  [1500.5, 1501],
])('%d ms left is a maxTimeMS of %d', (left, maxTimeMS) => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  expect(limits(withTimeout(background, left))).toHaveProperty('maxTimeMS', maxTimeMS);
});

test('an ended context starts nothing', () => {
  const ctx = withTimeout(background, 0);
  expect(() => limits(ctx)).toThrow(ctx.err);
});
