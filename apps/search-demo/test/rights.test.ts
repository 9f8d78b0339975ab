import { eventually } from '@ctx/testing';
import { expect, test } from 'vitest';
import { createDatabase } from './database.ts';
import { launch, startDemo } from './demo.ts';

test('on an up-to-date database it runs no DDL, and needs only to read and to record', async () => {
  await using database = await createDatabase();
  const { role, url } = await database.createRole();
  await database.sql(`
    GRANT USAGE ON SCHEMA search_demo TO ${role};
    GRANT SELECT ON search_demo.migrations, search_demo.documents TO ${role};
    GRANT INSERT ON search_demo.searches TO ${role};
    GRANT SELECT, INSERT, UPDATE ON search_demo.popularity TO ${role};
    CREATE FUNCTION refuse() RETURNS event_trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'DDL'; END $$;
    CREATE EVENT TRIGGER refuse ON ddl_command_start EXECUTE FUNCTION refuse()`);
  await using demo = await startDemo({ DATABASE_URL: url });
  await eventually(async () => {
    expect((await demo.search({ q: 'golang' })).results.web[0].title).toBe('Go');
    expect((await database.recorded('golang')).counted).toBeGreaterThan(0);
  });
});

test('a role that cannot create the schema is told what to do, and starts once it owns it', async () => {
  await using database = await createDatabase('template0');
  const { role, url } = await database.createRole();
  await using refused = launch({ DATABASE_URL: url });
  expect((await refused.exited).code).toBe(1);
  expect(refused.output).toMatch(/create it with this role as its owner: permission denied/);

  await database.sql(`CREATE SCHEMA search_demo AUTHORIZATION ${role}`);
  await using owner = launch({ DATABASE_URL: url });
  // The upgrade test takes such a role through the rest of the load.
  await owner.waitFor(/reading the web data/);
});
