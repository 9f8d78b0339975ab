// Loading the data takes seconds, so it is done once, into a template that test files copy.
import { startPostgres } from '@ctx/servers';
import { startDemo } from './demo.ts';

export default async function setup(project) {
  const postgres = await startPostgres({ settings: { max_connections: 300 } });
  await (await startDemo({ DATABASE_URL: postgres.url })).stop();
  project.provide('postgresUrl', postgres.url);
  return postgres.stop;
}
