import { once } from 'node:events';
import { createServer } from 'node:http';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { background, CanceledError, done, withCancel, withTimeout } from './index.ts';

const text = ({ name, message, stack }) => [name, message, stack];
const CANCELED = ['AbortError', 'context canceled', 'AbortError: context canceled'];

function canceled() {
  const ctx = withCancel(background);
  ctx.cancel();
  return ctx.err;
}

test("a library that writes on a context's error changes nothing that is logged", () => {
  const error = canceled();
  error.message = `select secret - ${error.message}`;
  error.stack += '\n    at secret';
  Object.assign(error, { name: 'Secret', sql: 'select secret', parameters: ['secret'] });
  expect(text(error)).toEqual(CANCELED);
  expect(inspect(error) + JSON.stringify(error)).not.toMatch(/secret/i);
  expect(Object.keys(error)).toEqual([]);
});

test('a cause or a list of errors that a library adds is dropped, since logs would show it', () => {
  const error = Object.assign(canceled(), { cause: new Error('secret'), errors: ['secret'] });
  expect(inspect(error)).not.toContain('secret');
  expect([error.cause, error.errors]).toEqual([undefined, undefined]);
});

test('what a library adds, it can read back', () => {
  const error = canceled();
  error.status = 499;
  error.status++;
  expect(error.status).toBe(500);
});

test('a stack that is captured or defined anew is put back', () => {
  const error = canceled();
  Error.captureStackTrace(error);
  expect(text(error)).toEqual(CANCELED);
  Object.defineProperty(error, 'stack', { value: 'secret' });
  expect(inspect(error)).not.toContain('secret');
});

test("the global fetch leaves no frames on another caller's error", async () => {
  await using server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const parent = withCancel(background);
  const other = done(withCancel(parent)).then((error) => error.stack);
  const { signal } = withCancel(parent);
  const fetching = fetch(`http://127.0.0.1:${server.address().port}`, { signal });
  await once(server, 'request');
  parent.cancel();
  await expect(fetching).rejects.toBe(parent.err);
  expect(await other).toBe(CANCELED[2]);
  server.closeAllConnections();
});

test('an error that a program makes itself is an ordinary one', () => {
  const error = Object.assign(new CanceledError(), { message: 'mine', code: 7 });
  expect([error.message, Object.keys(error), error instanceof Error]).toEqual([
    'mine',
    ['code'],
    true,
  ]);
  expect(withTimeout(background, 0).err).toBeInstanceOf(Error);
});
