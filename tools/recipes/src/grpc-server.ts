import { background, type Context, isDeadlineExceeded } from '@ctx/core';
import { runAsRequest } from '@ctx/core/node';
import { type handleUnaryCall, status } from '@grpc/grpc-js';

// server.addService(Users.service, { getUser: unary(getUser) })
export function unary<In, Out>(
  handler: (ctx: Context, request: In) => Promise<Out>,
): handleUnaryCall<In, Out> {
  return (rpc, respond) => {
    const timeLeft = () => Number(rpc.getDeadline()) - Date.now();
    const cancel = new AbortController();
    rpc.on('cancelled', () => timeLeft() > 100 && cancel.abort());
    const options = { timeout: timeLeft(), signal: cancel.signal };
    runAsRequest(background, (ctx) => handler(ctx, rpc.request), options).then(
      (response) => respond(null, response),
      (error) => {
        const expired = { code: status.DEADLINE_EXCEEDED, details: 'Deadline exceeded' };
        respond(isDeadlineExceeded(error) ? expired : error);
      },
    );
  };
}
