// Runs the programs in the README, the tutorial and the guide for existing apps as they are printed there.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { freePort, startPostgres } from '@ctx/servers';
import { eventually, startProgram } from '@ctx/testing';
import pg from 'pg';
import { afterAll, expect, onTestFinished, test } from 'vitest';

const root = join(import.meta.dirname, '../../..');
const read = (name: string) => readFileSync(join(root, name), 'utf8');
const blocks = (page: string, language: string) =>
  Array.from(read(page).matchAll(/^```(\w+)\n([^]*?)^```/gm))
    .filter((match) => match[1] === language)
    .map((match) => match[2] ?? '');

const postgres = await startPostgres();
const admin = new pg.Client(postgres.url);
await admin.connect();
afterAll(async () => {
  await admin.end();
  await postgres.stop();
});

const start = (type: string, code = '', env = {}) =>
  startProgram([`--input-type=${type}`, '--eval', code], {
    cwd: import.meta.dirname,
    env: { DATABASE_URL: postgres.url, ...env },
  });

test("the README's server stops a slow query, and outlives an idle connection", async () => {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const sessions = `FROM pg_stat_activity WHERE application_name = 'readme'`;
  const running = async () =>
    (await admin.query(`SELECT ${sessions} AND state = 'active'`)).rowCount;
  const answers = () =>
    eventually(async () => expect(await (await fetch(url)).json()).toHaveProperty('0.now'));
  // As JavaScript, since the README says to save it as server.mjs.
  const env = { PORT: `${port}`, PGAPPNAME: 'readme' };
  await using server = start('module', blocks('README.md', 'ts')[0], env);
  await answers();

  const late = fetch(`${url}/slow`);
  await eventually(async () => expect(await running()).toBe(1));
  expect((await late).status).toBe(504);
  await eventually(async () => expect(await running()).toBe(0));

  await answers();
  await admin.query(`SELECT pg_terminate_backend(pid) ${sessions}`);
  await server.waitFor(/idle connection lost/);
  await answers();

  server.child.kill('SIGTERM');
  expect((await server.exited).code).toBe(0);
});

const steps = blocks('docs/tutorial.md', 'ts');

/** A busy machine can answer a cancel after the default grace, and the outcome is then unknown. */
const withLongGrace = (code = '') =>
  code.replace(
    /^(export )?const pool = .*/m,
    "$&\n(await import('@ctx/pg')).configure(pool, { grace: '20s' });",
  );

test.each([1, 2, 3])('step %i of the tutorial prints what it says', async (step) => {
  expect(steps).toHaveLength(4);
  await using program = start('module-typescript', withLongGrace(steps[step - 1]));
  const { code } = await program.exited;
  expect(program.output).toBe(blocks('docs/tutorial.md', 'text')[step - 1]);
  expect(code).toBe(0);
});

test("the tutorial's server stops a GET whose client leaves, and finishes a POST", async () => {
  const port = await freePort();
  await using server = start('module-typescript', steps[3], { PORT: `${port}` });
  await eventually(() => once(connect(port, '127.0.0.1').end().resume(), 'close'));
  for (const method of ['GET', 'POST']) {
    const client = request({ host: '127.0.0.1', port, method }).on('error', () => {});
    client.end();
    await server.waitFor(new RegExp(`${method} began`));
    client.destroy();
  }
  server.child.kill('SIGTERM');
  expect((await server.exited).code).toBe(0);
  expect(server.output).toBe(blocks('docs/tutorial.md', 'text')[3]);
});

const GUIDE = 'docs/existing-app.md';

/** The guide's blocks as one program, with the timer and the error handler that any app has. */
async function startGuideProgram(edit = (code: string) => code) {
  const block = (text: string) =>
    blocks(GUIDE, 'ts').find((code) => code.includes(text)) ?? expect.fail(`no block has ${text}`);
  const existingApp = `
    setInterval(() => db.query('SELECT 1'), 3_600_000);
    app.get('/broken', () => Promise.reject(new Error('boom')));
    const yourErrorHandler = (error, _req, res) => {
      console.error('handler:', error.message);
      res.sendStatus(500);
    };`;
  const code = [
    block('onCancel:'),
    block('bind(current, pool)'),
    existingApp,
    block('/ctx-check'),
    block('await serve('),
  ].join('\n');
  const port = await freePort();
  const env = { PORT: `${port}`, HOST: '127.0.0.1' };
  const program = start('module-typescript', edit(withLongGrace(code)), env);
  onTestFinished(() => program[Symbol.asyncDispose]());
  await eventually(() => once(connect(port, '127.0.0.1').end().resume(), 'close'));
  return { program, url: `http://127.0.0.1:${port}` };
}

/** Runs the SQL of the guide's own check. */
async function countSlowQueries() {
  const [, sql = ''] = /^SQL="(.*)"$/m.exec(read(GUIDE)) ?? [];
  return Number((await admin.query(sql)).rows[0].count);
}

test("the guide's program stops a query, logs one line, and exits after SIGTERM", async () => {
  const { program, url } = await startGuideProgram();
  const client = request(`${url}/ctx-check?token=secret`).on('error', () => {});
  client.end();
  await eventually(async () => expect(await countSlowQueries()).toBe(1));
  client.destroy();
  await eventually(async () => expect(await countSlowQueries()).toBe(0));
  await program.waitFor(/\n/);
  program.child.kill('SIGTERM');
  expect(await program.exited).toEqual({ code: 0, signal: null });
  const anyTime = (line = '') => line.replace(/after [\d.]+m?s/, 'after a while');
  expect(anyTime(program.output)).toBe(anyTime(blocks(GUIDE, 'text')[0]));
});

test("the guide's program logs a timeout once, and leaves other errors to the app", async () => {
  const { program, url } = await startGuideProgram((code) => code.replace("'10s'", "'500ms'"));
  expect((await fetch(`${url}/broken`)).status).toBe(500);
  expect((await fetch(`${url}/ctx-check`)).status).toBe(504);
  await eventually(async () => expect(await countSlowQueries()).toBe(0));
  program.child.kill('SIGTERM');
  await program.exited;
  expect(program.output.trimEnd().split('\n')).toEqual([
    'handler: boom',
    expect.stringMatching(/^GET \/ctx-check: context deadline exceeded/),
  ]);
});

test("the guide's check tells when a route uses the plain pool", async () => {
  const { program, url } = await startGuideProgram((code) =>
    code
      .replace("'10s'", "'100ms'")
      .replace("db.query('SELECT pg_sleep(60)')", "pool.query('SELECT pg_sleep(2)')"),
  );
  expect((await fetch(`${url}/ctx-check`)).status).toBe(504);
  await program.waitFor(/CTX_NOT_STOPPED/);
  const [line] = await program.waitFor(/^GET \/ctx-check: .*/m);
  expect(line).not.toContain('pg query');
});

const libraries = ['core', 'async', 'fetch', 'http', 'pg', 'tx', 'redis'];
const pages = ['README.md', 'docs/tutorial.md'];

test.each(pages)('the install lines in %s cover its imports, and their peers', (page) => {
  const imported = blocks(page, 'ts').flatMap((code) =>
    Array.from(code.matchAll(/from '(?!node:)((?:@ctx\/)?[^/']+)/g), ([, name = '']) => name),
  );
  const needed = imported.flatMap((name) => [name, ...requiredPeers(name)]);
  const lines = read(page).match(/^npm install .*/gm) ?? [''];
  expect(needed).toContain('@ctx/core');
  for (const line of lines) expect(installedBy(line)).toEqual(expect.arrayContaining(needed));
});

test.each(libraries)("the install line in @ctx/%s's README covers its peers", (library) => {
  const [line] = read(`packages/${library}/README.md`).match(/^npm install .*/m) ?? [''];
  const needed = [`@ctx/${library}`, ...requiredPeers(`@ctx/${library}`)];
  expect(installedBy(line)).toEqual(expect.arrayContaining(needed));
});

function requiredPeers(name: string) {
  if (!name.startsWith('@ctx/')) return [];
  const manifest = JSON.parse(read(`packages/${name.slice('@ctx/'.length)}/package.json`));
  return Object.keys(manifest.peerDependencies ?? {}).filter(
    (peer) => !peer.startsWith('@types/') && !manifest.peerDependenciesMeta?.[peer]?.optional,
  );
}

/** Reads `tarballs/ctx-{core,pg}-*.tgz`, and drivers such as `undici@7`. */
function installedBy(line: string) {
  return line
    .split(/ +/)
    .slice(2)
    .flatMap((word) => {
      const ours = /tarballs\/ctx-\{?([\w,]+)/.exec(word)?.[1];
      return ours ? ours.split(',').map((name) => `@ctx/${name}`) : word.replace(/@\d+$/, '');
    });
}
