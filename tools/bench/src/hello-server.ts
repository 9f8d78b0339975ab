// Usage: hello-server.ts FRAMEWORK bare|timeout|responseTimeout.
// Answers "hello" on a loopback port, which it prints.
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';

const [framework = '', variant = 'bare'] = process.argv.slice(2);
const withCtx = variant !== 'bare';
const options = { [variant]: 60_000 };

const servers: Record<string, () => Promise<Server>> = {
  async 'node:http'() {
    if (!withCtx) return createServer((_req, res) => void res.end('hello'));
    const { handle } = await import('@ctx/http');
    return createServer(handle((_ctx, _req, res) => void res.end('hello'), options));
  },
  async Fastify() {
    const app = (await import('fastify')).default();
    if (withCtx) await app.register((await import('@ctx/http/fastify')).context, options);
    await app.get('/', (_request, reply) => void reply.send('hello')).ready();
    return app.server;
  },
  async Express() {
    const app = (await import('express')).default();
    if (withCtx) app.use((await import('@ctx/http/express')).context(options));
    return createServer(app.get('/', (_req, res) => void res.end('hello')));
  },
};

const server = await servers[framework]?.();
if (!server) throw new Error(`there is no framework ${framework}`);
// Its input ends with the process that started it.
process.stdin.on('end', () => process.exit()).resume();
// Its connections are idle while other servers take their turns.
server.keepAliveTimeout = server.headersTimeout = server.requestTimeout = 0;
await once(server.listen(0, '127.0.0.1'), 'listening');
console.log(`port ${(server.address() as AddressInfo).port}`);
