import { Code, ConnectError, type HandlerContext } from '@connectrpc/connect';
import { background, type Context, isDeadlineExceeded } from '@ctx/core';
import { runAsRequest } from '@ctx/core/node';

// router.service(Users, { getUser: unary(getUser) })
export function unary<In, Out>(handler: (ctx: Context, request: In) => Promise<Out>) {
  return async (request: In, rpc: HandlerContext): Promise<Out> => {
    rpc.signal.throwIfAborted();
    const timeLeft = () => rpc.timeoutMs() ?? Infinity;
    const cancel = new AbortController();
    rpc.signal.addEventListener('abort', () => timeLeft() > 100 && cancel.abort());
    const options = { timeout: timeLeft(), signal: cancel.signal };
    return runAsRequest(background, (ctx) => handler(ctx, request), options).catch((error) => {
      if (!isDeadlineExceeded(error)) throw error;
      throw new ConnectError('Deadline exceeded', Code.DeadlineExceeded);
    });
  };
}
