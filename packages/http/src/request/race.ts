/**
 * Races a handler against its context, for Hono and `@ctx/http/web`.
 *
 * There a response is a return value, so ctx cannot write a 504 past a handler that hangs. The
 * entry point awaits this race in place of the handler, and returns whichever comes first: the
 * handler's result, or an error response.
 */
import { runWith } from '@ctx/core/node';
import { type ErrorResponse, errorResponseFor } from '../response/error-response.ts';
import type { RequestScope, TakeoverMoment } from './scope.ts';

/** A framework's side of the race: its handler gives `Returned`, and the race gives `Result`. */
export interface RacedHandler<Returned, Result> {
  run(): Promise<Returned>;
  /** The handler has returned, perhaps long after the race was settled. */
  onReturn(returned: Returned, race: Race<Result>): void;
  /** The handler has thrown, perhaps long after the race was settled. */
  onThrow(error: unknown, race: Race<Result>): void;
  /** The response has just been taken over. */
  onTakeover(moment: TakeoverMoment): void;
  /** Makes the race's result from an error response. Called at most once. */
  toResult(response: ErrorResponse): Result;
}

/** The ways to settle a race. Only the first counts. */
export interface Race<Result> {
  readonly isSettled: boolean;
  resolve(result: Result): void;
  reject(error: unknown): void;
  /** The handler has failed. Takes the response over if it is open, and settles with `response`. */
  fail(response: ErrorResponse): void;
  /** The context has ended. Takes the response over if it is open, and otherwise does nothing. */
  interrupt(): void;
}

/** Runs the handler under the scope's context and supervision. */
export function raceHandler<Returned, Result>(
  scope: RequestScope,
  handler: RacedHandler<Returned, Result>,
): Promise<Result> {
  const { ctx } = scope;
  return new Promise((resolve, reject) => {
    const race = {
      isSettled: false,
      resolve(result: Result): void {
        race.isSettled = true;
        resolve(result);
      },
      reject(error: unknown): void {
        race.isSettled = true;
        reject(error);
      },
      fail(response: ErrorResponse): void {
        if (scope.takeOver('handler stopped')) handler.onTakeover('handler stopped');
        if (!race.isSettled) race.resolve(handler.toResult(response));
      },
      interrupt(): void {
        const response = errorResponseFor(ctx);
        if (race.isSettled) {
          // The handler's response is already on its way, so only the scope can still stop it. If
          // the scope cannot reach the client yet, `followResponse` is about to see the ended
          // context.
          if (scope.canReachClient) scope.respondForHandler(response, 'handler running');
        } else if (scope.takeOver('handler running')) {
          handler.onTakeover('handler running');
          race.resolve(handler.toResult(response));
        }
      },
    };
    runWith(ctx, () => {
      scope.supervise({ onTakeoverDue: () => race.interrupt() });
      handler.run().then(
        (returned) => handler.onReturn(returned, race),
        (error: unknown) => handler.onThrow(error, race),
      );
    });
  });
}
