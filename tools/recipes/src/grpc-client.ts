import { type Context, DeadlineExceededError, onDone, throwIfDone } from '@ctx/core';
import {
  type CallOptions,
  type ClientUnaryCall,
  type requestCallback,
  status,
} from '@grpc/grpc-js';

// await call<User>(ctx, (options, done) => users.getUser({ id }, options, done))
export function call<Out>(
  ctx: Context,
  start: (options: CallOptions, done: requestCallback<Out>) => ClientUnaryCall,
): Promise<Out> {
  return new Promise((resolve, reject) => {
    throwIfDone(ctx);
    const rpc = start({ deadline: ctx.deadline }, (cause, response) => {
      stopListening();
      if (!cause) return resolve(response as Out);
      const expired = cause.code === status.DEADLINE_EXCEEDED;
      reject(ctx.err ?? (expired ? new DeadlineExceededError(undefined, { cause }) : cause));
    });
    const stopListening = onDone(ctx, () => rpc.cancel());
  });
}
