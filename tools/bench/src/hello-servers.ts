// A process with the same answer behind bare node:http and behind `handle`. Prints their ports.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { handle } from '@ctx/http';

const servers = [
  createServer((_req, res) => void res.end('hello')),
  createServer(handle((_ctx, _req, res) => void res.end('hello'), { timeout: 60_000 })),
];
for (const server of servers) await once(server.listen(0, '127.0.0.1'), 'listening');
console.log(`ports ${servers.map((server) => (server.address() as AddressInfo).port).join(' ')}`);
