// Runs the adapter in docs/writing-an-adapter.md as it is printed there, against a print server.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import { eventually, startProgram } from '@ctx/testing';
import { expect, onTestFinished, test } from 'vitest';

const page = readFileSync(join(import.meta.dirname, '../../../docs/writing-an-adapter.md'), 'utf8');
const adapter = /^```ts\n([^]*?)^```/m.exec(page)?.[1];

const application = `
  import { createServer } from 'node:http';
  import { current } from '@ctx/core/node';
  import { handle } from '@ctx/http';

  const call = (method, id, body) => fetch(process.env.PRINTER + id, { method, body });
  const printer = bind(current, {
    async submit(id, text) {
      const code = await (await call('PUT', id, text)).text();
      if (code) throw Object.assign(new Error(code), { code });
    },
    withdraw: (id) => call('DELETE', id),
  });
  const listener = handle(async (ctx, req, res) => {
    if (req.url === '/jammed') return printer.print('jammed');
    const around = printer.print('around the response');
    res.end();
    await around;
    while (!ctx.err) await new Promise(setImmediate);
    await printer.print('after the response');
  });
  const server = createServer(listener).listen(0, '127.0.0.1', () => {
    console.log('port', server.address().port);
  });`;

async function start() {
  const jobs = new Map<string | undefined, { text: string; withdraw(): void }>();
  const [printed, withdrawn]: [string[], string[]] = [[], []];
  const serve = async (req: IncomingMessage, res: ServerResponse) => {
    if (req.method === 'DELETE') return (jobs.get(req.url)?.withdraw(), res.end());
    const text = (await req.toArray()).join('');
    const print = () => (printed.push(text), res.end());
    const timer = text === 'jammed' ? undefined : setTimeout(print, 50);
    const withdraw = () => (clearTimeout(timer), withdrawn.push(text), res.end('WITHDRAWN'));
    jobs.set(req.url, { text, withdraw });
  };
  const printer = createServer((req, res) => void serve(req, res));
  await once(printer.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => printer.close().closeAllConnections());
  const program = startProgram(
    ['--input-type=module-typescript', '--eval', adapter + application],
    {
      cwd: import.meta.dirname,
      env: { PRINTER: `http://127.0.0.1:${(printer.address() as { port: number }).port}/` },
    },
  );
  onTestFinished(() => program[Symbol.asyncDispose]());
  const [, port] = await program.waitFor(/port (\d+)/);
  return { url: `http://127.0.0.1:${port}`, jobs, printed, withdrawn };
}

test('writes through bind(current, …) land, around and after the response', async () => {
  const { url, printed } = await start();
  await fetch(url);
  await eventually(() => expect(printed).toEqual(['around the response', 'after the response']));
});

test('a client that disconnects withdraws its job on the server', async () => {
  const { url, jobs, withdrawn } = await start();
  const client = new AbortController();
  fetch(`${url}/jammed`, { signal: client.signal }).catch(() => {});
  await eventually(() => expect(jobs.size).toBe(1));
  client.abort();
  await eventually(() => expect(withdrawn).toEqual(['jammed']));
});
