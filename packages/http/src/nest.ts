import type { IncomingMessage } from 'node:http';
import { isCanceled, isDeadlineExceeded, isOutcomeUnknown } from '@ctx/core';
import { current } from '@ctx/core/node';
import { isCancellationError } from '@ctx/internals';
import {
  type ArgumentsHost,
  Catch,
  Dependencies,
  type DynamicModule,
  type ExceptionFilter,
  HttpException,
  type HttpServer,
  Logger,
  type NestInterceptor,
} from '@nestjs/common';
import { ApplicationConfig, BaseExceptionFilter, HttpAdapterHost } from '@nestjs/core';
import { catchError, type Observable, throwError } from 'rxjs';
import * as forExpress from './express.ts';
import * as forFastify from './fastify.ts';
import { NodeLifetime } from './request/node-scope.ts';
import { type HandleOptions, readSettings } from './request/options.ts';
import { answerFor, FAILED } from './response/answer.ts';
import type { NodeRequest } from './response/messages.ts';

const ATTACH = Symbol('@ctx/http');

/**
 * Sets `current()` for each request of a NestJS application, on Express or Fastify, and answers 504
 * at the deadline. The application's own filters stay in charge of errors.
 *
 * @example
 * const imports = [ContextModule.forRoot({ timeout: '5s', interruptible: 'reads' })];
 */
export class ContextModule {
  readonly #attach: () => void;

  /** @internal */
  constructor(attach: () => void) {
    this.#attach = attach;
  }

  /** The functions among the options get the platform's own request. */
  static forRoot<Req = IncomingMessage>(options: HandleOptions<Req> = {}): DynamicModule {
    readSettings(options);
    const useFactory = (host: HttpAdapterHost, config: ApplicationConfig): (() => void) => {
      // Before the application's own, which Nest therefore tries first.
      config.addGlobalFilter(lastResort(host));
      config.addGlobalInterceptor(interceptor);
      const attach = (): void =>
        addContext(host.httpAdapter as HttpServer, options as HandleOptions<unknown>);
      // A testing module gets its platform later, and a microservice never does.
      if (!host.httpAdapter) return attach;
      attach();
      return () => {};
    };
    Dependencies(ATTACH)(ContextModule);
    const inject = [HttpAdapterHost, ApplicationConfig];
    return { module: ContextModule, providers: [{ provide: ATTACH, inject, useFactory }] };
  }

  /** @internal Nest calls this before it adds any route. */
  configure(): void {
    this.#attach();
  }
}

const log = (error: unknown): void => new Logger('ContextModule').error(error);

function addContext(adapter: HttpServer, options: HandleOptions<unknown>): void {
  const app = adapter.getInstance() as Record<'use' | 'register', (...args: unknown[]) => unknown>;
  if (adapter.getType() === 'fastify') app.register(forFastify.context, options);
  else app.use(forExpress.context(options));
}

function lifetimeOf(host: ArgumentsHost): NodeLifetime | undefined {
  if (host.getType() !== 'http') return undefined;
  const request = host.switchToHttp().getRequest<NodeRequest & { raw?: NodeRequest }>();
  return NodeLifetime.find(request) ?? NodeLifetime.find(request.raw);
}

/** Starts no controller after a guard that outlasted the context, and hears of what one throws. */
const interceptor: NestInterceptor = {
  intercept(host, next) {
    const lifetime = lifetimeOf(host);
    if (!lifetime) return next.handle();
    const onError = (error: unknown): Observable<never> => {
      lifetime.correctStatusFor(error);
      const isHttp = error instanceof HttpException;
      // Nest or a filter logs any other error.
      if (isOutcomeUnknown(error)) lifetime.report(error, log);
      else if (!isHttp && isCancellationError(lifetime.ctx, error)) {
        const { status, text } = answerFor(lifetime.ctx);
        return throwError(() => new Cancellation(text, status, { cause: lifetime.ctx.err }));
      } else if (!isEnding(error))
        lifetime.reportAnswered(error, isHttp ? error.getStatus() : 500, () => {});
      return throwError(() => error);
    };
    const { err } = current() ?? lifetime.ctx;
    return err ? onError(err) : next.handle().pipe(catchError(onError));
  },
};

/** The request's own end, in the form that filters answer with its status and do not log. */
class Cancellation extends HttpException {}

function isEnding(error: unknown): boolean {
  if (error instanceof HttpException) return error instanceof Cancellation;
  return isCanceled(error) || isDeadlineExceeded(error);
}

/** Answers for a context's end where no filter of the application's does. */
function lastResort(host: HttpAdapterHost): ExceptionFilter {
  class Ending {
    static [Symbol.hasInstance] = isEnding;
  }
  class Filter {
    catch(error: unknown, args: ArgumentsHost): void {
      // Without a result, GraphQL and microservices go on to their own default.
      if (args.getType() !== 'http') return;
      const lifetime = lifetimeOf(args);
      if (!lifetime || answerFor(lifetime.ctx, error) === FAILED) {
        return new BaseExceptionFilter(host.httpAdapter).catch(error, args);
      }
      const cause = error instanceof Cancellation ? error.cause : error;
      lifetime.report(cause, log);
      lifetime.fail(cause);
    }
  }
  Catch(Ending)(Filter);
  return new Filter();
}
