import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { setImmediate } from 'node:timers/promises';
import { startProgram } from '@ctx/testing';
import { NODE_ARGS } from './contender.ts';
import { type Measure, smoke } from './sampling.ts';

export interface HelloServer extends AsyncDisposable {
  readonly port: number;
}

/** Each server has a process of its own, so that none pays for another's hooks or object shapes. */
export async function startHelloServer(
  framework: string,
  variant: 'bare' | 'timeout' | 'responseTimeout',
): Promise<HelloServer> {
  const program = startProgram([
    ...NODE_ARGS,
    `${import.meta.dirname}/hello-server.ts`,
    framework,
    variant,
  ]);
  const [, port] = await program.waitFor(/port (\d+)\n/);
  return { port: Number(port), [Symbol.asyncDispose]: () => program[Symbol.asyncDispose]() };
}

export interface Load extends Disposable {
  readonly rate: Measure;
}

const REQUEST = Buffer.from('GET / HTTP/1.1\r\nHost: bench\r\n\r\n');
const BODY = 'hello';

/** Requests over raw sockets, with no streams or promises, so as to cost less than the server. */
export async function connectLoad({ port }: HelloServer, count: number): Promise<Load> {
  const buffer = Buffer.alloc(1024);
  const turn = { end: 0, answered: 0, busy: 0 };
  const open = (): Socket => {
    const callback = (length: number): boolean => {
      if (buffer.toString('latin1', length - BODY.length, length) !== BODY) {
        throw new Error('a wrong reply');
      }
      turn.answered++;
      if (performance.now() < turn.end) socket.write(REQUEST);
      else turn.busy--;
      return true;
    };
    const socket = connect({
      port,
      host: '127.0.0.1',
      noDelay: true,
      onread: { buffer, callback },
    });
    return socket;
  };
  const sockets = Array.from({ length: count }, open);
  await Promise.all(sockets.map((socket) => once(socket, 'connect')));
  return {
    async rate(ms) {
      const start = performance.now();
      Object.assign(turn, { end: start + (smoke ? 20 : ms), answered: 0, busy: count });
      for (const socket of sockets) socket.write(REQUEST);
      // It never sleeps. Or the slower a server is, the more often its writes would have to wake it.
      while (turn.busy > 0) {
        if (performance.now() > turn.end + 30_000) throw new Error('the server does not answer');
        await setImmediate();
      }
      return (turn.answered * 1000) / (performance.now() - start);
    },
    [Symbol.dispose]: () => sockets.forEach((socket) => socket.destroy()),
  };
}
