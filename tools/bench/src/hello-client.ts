import { once } from 'node:events';
import { connect } from 'node:net';
import { startProgram } from '@ctx/testing';
import { throughput } from './sampling.ts';

export interface HelloServer extends AsyncDisposable {
  readonly port: number;
}

/** Each server has a process of its own, so that none pays for another's hooks or object shapes. */
export async function startHelloServer(
  framework: string,
  variant: 'bare' | 'ctx',
): Promise<HelloServer> {
  const program = startProgram([`${import.meta.dirname}/hello-server.ts`, framework, variant]);
  const [, port] = await program.waitFor(/port (\d+)\n/);
  return { port: Number(port), [Symbol.asyncDispose]: () => program[Symbol.asyncDispose]() };
}

/** Requests per second over raw sockets, which cost far less than the server they load. */
export async function requestRate(
  { port }: HelloServer,
  sockets: number,
  ms: number,
): Promise<number> {
  const idle = Array.from({ length: sockets }, () =>
    connect({ port, host: '127.0.0.1', noDelay: true }),
  );
  await Promise.all(idle.map((socket) => once(socket, 'connect')));
  const rate = await throughput(sockets, ms, async () => {
    const socket = idle.pop();
    if (!socket) throw new Error('a lane has no socket');
    socket.write('GET / HTTP/1.1\r\nHost: bench\r\n\r\n');
    const reply = await new Promise<Buffer>((resolve) => socket.once('data', resolve));
    if (reply.toString('latin1', reply.length - 5) !== 'hello') throw new Error('a wrong reply');
    idle.push(socket);
  });
  for (const socket of idle) socket.end();
  return rate;
}
