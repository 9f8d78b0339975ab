import { readFile } from 'node:fs/promises';
import { eventually } from '@ctx/testing';
import pg from 'pg';
import { expect, test } from 'vitest';
import { createDatabase } from './database.ts';
import { startDemo } from './demo.ts';

test('a released database is upgraded by a role that owns only the schema, with its history', async () => {
  await using database = await createDatabase('template0');
  const { role, url } = await database.createRole();
  const dump = await readFile(new URL('fixtures/0f84b3a.sql', import.meta.url), 'utf8');
  await database.sql(`CREATE SCHEMA search_demo AUTHORIZATION ${role}`);
  const owner = new pg.Client(url);
  await owner.connect();
  await owner.query(dump.replace('CREATE SCHEMA search_demo;', ''));
  await owner.end();
  const history = async () => [
    await database.sql('SELECT * FROM search_demo.searches ORDER BY id'),
    await database.sql('SELECT query, count FROM search_demo.popularity ORDER BY query'),
  ];
  const before = await history();
  expect(before.map((rows) => rows.length)).toEqual([14, 6]);

  await using demo = await startDemo({ DATABASE_URL: url });
  expect(await history()).toEqual(before);
  // The most frequent query of the fixture, xyzzyq, has no hit.
  await eventually(async () => {
    const popular = /Popular:.*/.exec(await (await demo.get('/')).text())[0];
    expect(popular.match(/(?<=>)[^<>]+(?=<\/a>)/g)).toEqual([
      'golang',
      'star wars',
      'amelie',
      'nodejs',
    ]);
  });

  expect((await demo.search({ q: 'gone with the wind' })).results.video).toMatchObject([
    { title: 'Gone with the Wind', snippet: expect.stringContaining('1939') },
  ]);
  expect((await demo.search({ q: 'leon' })).results.video[0].title).toBe('Léon');
  await eventually(async () => {
    await demo.search({ q: 'golang' });
    expect((await database.recorded('golang')).counted).toBeGreaterThan(4);
  });
}, 180_000);
