import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/** What becomes of a chunk: passed on, dropped, the connection cut, or held for milliseconds. */
type Fate = 'pass' | 'swallow' | 'cut' | number;

/** One connection through the proxy. */
export interface Link {
  /** Counts from 0, in order of arrival. */
  readonly id: number;
  /** The first bytes the client sent, which tell what kind of connection it is. */
  opening: Buffer | undefined;
  /** Closes both sides at once. */
  cut(): void;
}

export interface FaultProxy extends AsyncDisposable {
  readonly port: number;
  /** The open connections. */
  readonly links: ReadonlySet<Link>;
  /** How many connections it has accepted. */
  readonly accepted: number;
  /**
   * Decides each chunk's fate; order is kept, and a promise holds the stream until it resolves.
   * The end of a stream arrives as an empty chunk, so it too can be delayed or swallowed.
   */
  rule: (chunk: Buffer, to: 'server' | 'client', link: Link) => Fate | Promise<Fate>;
  /** While set, new connections are cut at once. */
  refusing: boolean;
  cutAll(): void;
  /** Passes everything again. */
  heal(): void;
  stop(): Promise<void>;
}

/** A TCP proxy to a loopback port that can delay, swallow and cut. */
export async function startFaultProxy(targetPort: number): Promise<FaultProxy> {
  const links = new Set<Link>();
  let accepted = 0;

  const relay = (from: Socket, into: Socket, to: 'server' | 'client', link: Link): void => {
    let queue = Promise.resolve();
    const forward = async (chunk: Buffer): Promise<void> => {
      const fate = await proxy.rule(chunk, to, link);
      if (fate === 'cut') return link.cut();
      if (typeof fate === 'number') await sleep(fate);
      if (fate !== 'swallow' && into.writable) {
        if (chunk.length === 0) into.end();
        else await new Promise((written) => into.write(chunk, written));
      }
      from.resume();
    };
    const enqueue = (step: () => void | Promise<void>): void => {
      queue = queue.then(step);
    };
    from.on('data', (chunk: Buffer) => {
      if (to === 'server') link.opening ??= chunk;
      from.pause();
      enqueue(() => forward(chunk));
    });
    from.on('end', () => enqueue(() => forward(Buffer.alloc(0))));
    from.on('error', () => enqueue(() => link.cut()));
    from.on('close', () => into.destroyed && links.delete(link));
  };

  const options = { allowHalfOpen: true, noDelay: true };
  const server = createServer(options, (client) => {
    const id = accepted++;
    if (proxy.refusing) return void client.destroy();
    const upstream = connect({ ...options, host: '127.0.0.1', port: targetPort });
    const link: Link = {
      id,
      opening: undefined,
      cut() {
        client.destroy();
        upstream.destroy();
        links.delete(link);
      },
    };
    links.add(link);
    relay(client, upstream, 'server', link);
    relay(upstream, client, 'client', link);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const proxy: FaultProxy = {
    port: (server.address() as AddressInfo).port,
    links,
    get accepted() {
      return accepted;
    },
    rule: () => 'pass',
    refusing: false,
    cutAll() {
      for (const link of links) link.cut();
    },
    heal() {
      proxy.rule = () => 'pass';
      proxy.refusing = false;
    },
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      proxy.cutAll();
      await closed;
    },
    [Symbol.asyncDispose]: () => proxy.stop(),
  };
  return proxy;
}
