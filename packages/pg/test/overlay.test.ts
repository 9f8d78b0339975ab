import { mock } from 'node:test';
import { background } from '@ctx/core';
import { current } from '@ctx/core/node';
import { describe, expect, test, vi } from 'vitest';
import { useDatabase, whole } from '@ctx/testing/postgres/database';
import { bind } from '../src/index.ts';

const db = useDatabase();

/** Wraps a method by assignment, as code that logs queries or tracks checkouts does. */
function record(object, name, calls) {
  const original = object[name];
  object[name] = (...args) => (calls.push(args[0] ?? name), original.apply(object, args));
}

const queryOf = (client) => Reflect.get(client, 'query');

describe.each([
  ['a context', background],
  ['a function', current],
])('bound to %s', (_, source) => {
  test("a client's wrappers see its calls, and not those of the next borrower", async () => {
    const pool = db.pool({ max: 1 });
    const calls = [];
    const client = await bind(source, pool).connect();
    record(client, 'query', calls);
    record(client, 'release', calls);
    expect((await client.query('SELECT 1 AS n')).rows).toEqual([{ n: 1 }]);
    client.release();
    await whole(pool);
    await pool.query('SELECT 2');
    expect(calls).toEqual(['SELECT 1 AS n', 'release']);
  });

  test.each([
    ["node:test's mock", (client) => mock.method(client, 'query').mock, 'restore'],
    ["vitest's spy", (client) => vi.spyOn(client, 'query'), 'mockRestore'],
  ])('%s stays on the view, and calls through to a bound query', async (_, spyOn, restore) => {
    const pool = db.pool();
    const client = await bind(source, pool).connect();
    const query = queryOf(client);
    const spy = spyOn(client);
    expect(queryOf(client)).not.toBe(query);
    await client.query('SELECT 1');
    client.release();
    await expect(client.query('SELECT 1')).rejects.toThrow('the client has been released');
    const next = await pool.connect();
    next.release();
    expect(Object.hasOwn(next, 'query')).toBe(false);
    spy[restore]();
    expect(queryOf(client)).toBe(query);
  });

  test('deleting a wrapper brings back the bound query', async () => {
    const client = await bind(source, db.pool()).connect();
    const query = queryOf(client);
    record(client, 'query', []);
    delete client.query;
    expect(queryOf(client)).toBe(query);
    client.release();
  });

  test("a pool's wrapper sees the calls of that view alone", async () => {
    const pool = db.pool();
    const [view, calls] = [bind(source, pool), []];
    record(view, 'query', calls);
    await view.query('SELECT 1');
    await pool.query('SELECT 2');
    expect(calls).toEqual(['SELECT 1']);
  });
});
