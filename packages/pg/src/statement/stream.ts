import type { Context } from '@ctx/core';
import type { ClientBase, Submittable } from 'pg';
import { failUnsent } from '../driver/client.ts';
import type { Lane } from '../lease/lease.ts';
import { Statement } from './statement.ts';

interface Cursor extends Submittable {
  read(...args: unknown[]): Promise<unknown> | undefined;
  close(callback?: () => void): Promise<unknown> | undefined;
}

/** A cursor, a COPY stream or anything else that speaks to the server by itself. */
class Streamed extends Statement {
  readonly #stream: Submittable;
  readonly #rest: unknown[];

  constructor(ctx: Context, stream: Submittable, rest: unknown[]) {
    super(ctx, (stream as { text?: string }).text ?? '');
    this.#stream = stream;
    this.#rest = rest;
  }

  override refuse(reason: unknown, lane?: Lane): void {
    super.refuse(reason, lane);
    process.nextTick(failUnsent, this.#stream, reason);
  }

  override onReady(): void {
    super.onReady();
    this.judgeSoon();
  }

  protected override send(client: ClientBase): void {
    client.query(this.#stream, ...(this.#rest as []));
  }

  /** A paused stream ignores a cancel, and hears of the end only when its connection closes. */
  protected override cleanupTimeout(): number {
    return 0;
  }
}

/** Runs `stream` in its turn, and returns it as `client.query` does. */
export function submitStream(
  ctx: Context,
  lane: Lane,
  stream: Submittable,
  rest: unknown[],
): Submittable {
  const statement = new Streamed(ctx, stream, rest);
  const failure = statement.promise.then(
    () => undefined,
    (error: unknown) => error,
  );
  lane.submit(statement);
  const cursor = stream as Cursor;
  if (typeof cursor.read !== 'function' || typeof cursor.close !== 'function') return stream;

  // pg-cursor knows only the server's error, and after one its `close` can wait for ever.
  const methods: Pick<Cursor, 'read' | 'close'> = {
    read: (...args) =>
      cursor.read(...args)?.catch(async (error: unknown) => {
        throw (await failure) ?? error;
      }),
    close(callback) {
      const closed = Promise.race([cursor.close(), failure]).then(() => callback?.());
      return callback ? undefined : closed;
    },
  };
  return new Proxy(stream, {
    get: (target, key) =>
      key === 'read' || key === 'close' ? methods[key] : Reflect.get(target, key),
  });
}
