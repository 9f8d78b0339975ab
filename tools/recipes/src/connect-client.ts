import { type CallOptions, Code, ConnectError } from '@connectrpc/connect';
import { type Context, DeadlineExceededError, remaining, throwIfDone } from '@ctx/core';

// await call(ctx, (options) => users.getUser({ id }, options))
export async function call<Out>(
  ctx: Context,
  start: (options: CallOptions) => Promise<Out>,
): Promise<Out> {
  throwIfDone(ctx);
  const timeoutMs = ctx.deadline && Math.max(1, Math.ceil(remaining(ctx))); // 0 means no limit
  return start({ signal: ctx.signal, timeoutMs }).catch((cause) => {
    const expired = ConnectError.from(cause).code === Code.DeadlineExceeded;
    throw ctx.err ?? (expired ? new DeadlineExceededError(undefined, { cause }) : cause);
  });
}
