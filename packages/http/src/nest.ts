import type { IncomingMessage } from 'node:http';
import { isCanceled, isDeadlineExceeded, isOutcomeUnknown } from '@ctx/core';
import { current } from '@ctx/core/node';
import { ignore, isCancellationError } from '@ctx/internals';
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
import type { FastifyInstance } from 'fastify';
import { catchError, type Observable, throwError } from 'rxjs';
import * as forExpress from './express.ts';
import * as forFastify from './fastify.ts';
import { registerAheadOfMiddleware } from './frameworks/fastify-middleware.ts';
import { NodeScope } from './request/node-scope.ts';
import { type HandleOptions, readSettings } from './request/options.ts';
import { errorResponseFor, INTERNAL_ERROR } from './response/error-response.ts';
import type { NodeRequest } from './response/messages.ts';

const ATTACH = Symbol('@ctx/http');

/**
 * Sets `current()` for each request of a NestJS application, on Express or Fastify, and sends 504
 * at the deadline. The application's own filters stay in charge of errors. An unknown outcome
 * goes to Nest's logger.
 *
 * @example
 * const imports = [ContextModule.forRoot({ responseTimeout: '10s' })];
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
      // Nest tries the last filter first, so the application's own filters come before this one.
      config.addGlobalFilter(fallbackFilter(host));
      config.addGlobalInterceptor(interceptor);
      const attach = (): void =>
        addContext(host.httpAdapter as HttpServer, options as HandleOptions<unknown>);
      // A testing module gets its platform later, and a microservice never does.
      if (!host.httpAdapter) return attach;
      attach();
      return ignore;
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
  if (adapter.getType() === 'fastify') {
    const app = adapter.getInstance() as FastifyInstance;
    registerAheadOfMiddleware(app, () => app.register(forFastify.context, options));
  } else {
    (adapter.getInstance() as { use(middleware: unknown): unknown }).use(
      forExpress.context(options),
    );
  }
}

function scopeOf(host: ArgumentsHost): NodeScope | undefined {
  if (host.getType() !== 'http') return undefined;
  const request = host.switchToHttp().getRequest<NodeRequest & { raw?: NodeRequest }>();
  return NodeScope.find(request) ?? NodeScope.find(request.raw);
}

/**
 * Reports what a controller throws, and keeps one from starting if the context ended while a guard
 * was running.
 */
const interceptor: NestInterceptor = {
  intercept(host, next) {
    const scope = scopeOf(host);
    if (!scope) return next.handle();
    const onError = (error: unknown): Observable<never> => {
      scope.correctStatusFor(error);
      const isHttp = error instanceof HttpException;
      // Nest or a filter logs any other error.
      if (isOutcomeUnknown(error)) scope.reporter.report(error, log);
      else if (!isHttp && isCancellationError(scope.ctx, error)) {
        const { status, text } = errorResponseFor(scope.ctx);
        return throwError(() => new CancellationException(text, status, { cause: scope.ctx.err }));
      } else if (!isContextError(error))
        scope.reporter.reportIfServerError(error, isHttp ? error.getStatus() : 500, ignore);
      return throwError(() => error);
    };
    const { err } = current() ?? scope.ctx;
    return err ? onError(err) : next.handle().pipe(catchError(onError));
  },
};

/** The request's own cancellation, in a form that filters send with its status and do not log. */
class CancellationException extends HttpException {}

function isContextError(error: unknown): boolean {
  if (error instanceof HttpException) return error instanceof CancellationException;
  return isCanceled(error) || isDeadlineExceeded(error);
}

/** Makes the filter that responds to a context's error if no filter of the application's does. */
function fallbackFilter(host: HttpAdapterHost): ExceptionFilter {
  // Nest matches a filter to an error with `instanceof`, so this class stands for the predicate.
  class AnyContextError {
    static [Symbol.hasInstance] = isContextError;
  }
  class Filter {
    catch(error: unknown, args: ArgumentsHost): void {
      // Without a result, GraphQL and microservices go on to their own default.
      if (args.getType() !== 'http') return;
      const scope = scopeOf(args);
      if (!scope || errorResponseFor(scope.ctx, error) === INTERNAL_ERROR) {
        return new BaseExceptionFilter(host.httpAdapter).catch(error, args);
      }
      const cause = error instanceof CancellationException ? error.cause : error;
      scope.reporter.report(cause, log);
      scope.onHandlerError(cause);
    }
  }
  Catch(AnyContextError)(Filter);
  return new Filter();
}
