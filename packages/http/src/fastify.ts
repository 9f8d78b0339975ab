import { subscribe } from 'node:diagnostics_channel';
import type { Context } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import { ignore } from '@ctx/internals';
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import { routeInterceptor } from './frameworks/fastify-hooks.ts';
import { NodeScope } from './request/node-scope.ts';
import { type HandleOptions, readSettings, type Settings } from './request/options.ts';
import { describeRoute } from './request/warnings.ts';
import { closeBody, isStream } from './response/body.ts';
import { type ErrorResponse, errorResponseFor, INTERNAL_ERROR } from './response/error-response.ts';

declare module 'fastify' {
  interface FastifyRequest {
    /** The request's context, set by the `context` plugin. */
    ctx: Context;
  }
}

/** A `NodeScope` that also observes `reply.send`, which is how a Fastify handler responds. */
class FastifyScope extends NodeScope {
  readonly #reply: FastifyReply;

  constructor(request: FastifyRequest, reply: FastifyReply, settings: Settings) {
    super(request.raw, reply.raw, settings, request);
    this.#reply = reply;
    const send = Reflect.get(reply, 'send') as (payload: unknown) => FastifyReply;
    // The function gets a name before it is assigned. V8 allocates a function literal that is
    // assigned straight to a property in the old generation, where it would keep the whole request
    // from being collected young.
    const observed = (payload?: unknown): FastifyReply => this.#send(send, payload);
    reply.send = observed;
  }

  /** Reports `error`. Fastify's logger, if there is one, has it already. */
  reportError(error: unknown, status?: number): void {
    const log = this.#reply.log.level ? ignore : console.error;
    this.reporter.reportIfServerError(error, status, log);
  }

  /** Sets the status for the error handler, which stays in charge unless there is a `respond`. */
  prepareErrorHandler(error: Error & { statusCode?: number }): void {
    const response = errorResponseFor(this.ctx, error);
    if (response !== INTERNAL_ERROR) this.#reply.code(response.status);
    this.reportError(error, error?.statusCode);
    this.pollTransport();
    if (response !== INTERNAL_ERROR && this.hasRespondOption) this.onHandlerError(error);
    else if (this.response.phase === 'open') this.reporter.reportCut('stopped');
  }

  protected override sendOrAbort(response: ErrorResponse): void {
    // Fastify copies its headers to the raw response only when it sends, so they are copied here.
    for (const [name, value] of Object.entries(this.hasBegun ? {} : this.#reply.getHeaders())) {
      if (value !== undefined) this.#reply.raw.setHeader(name, value);
    }
    super.sendOrAbort(response);
  }

  /**
   * Calling `send` counts as ending the response, though `onSend` hooks may hold the payload back
   * or make a stream of it.
   */
  #send(send: (payload: unknown) => FastifyReply, payload: unknown): FastifyReply {
    const { phase } = this.response;
    if (!(payload instanceof Error)) this.reporter.onHandlerResponded();
    if (phase === 'taken over') {
      if (payload instanceof Error) this.reportError(payload);
      else closeBody(payload);
      return this.#reply;
    }
    if (isStream(payload)) {
      this.onBodyStream(payload);
      this.finishHandlerWhenClosed(payload);
    }
    const reply = send.call(this.#reply, payload);
    if (payload instanceof Error || isStream(payload)) return reply;
    this.response.moveTo('ended');
    this.onHandlerDone();
    return reply;
  }
}

function scopeOf(request: FastifyRequest): FastifyScope | undefined {
  const scope = NodeScope.find(request.raw);
  return scope instanceof FastifyScope ? scope : undefined;
}

let isSubscribed = false;

/** Fastify runs no hook for an error thrown after the response, but publishes it on a channel. */
function subscribeToLateErrors(): void {
  if (isSubscribed) return;
  isSubscribed = true;
  subscribe('tracing:fastify.request.handler:error', (message) => {
    const { error, request, reply } = message as {
      error: unknown;
      request: FastifyRequest;
      reply: FastifyReply;
    };
    if (reply.sent) scopeOf(request)?.reportError(error);
  });
}

const FASTIFY = {
  routeOf: (request: FastifyRequest): string => describeRoute(request, request.routeOptions.url),
  optionNames: ['prefix', 'logLevel', 'logSerializers'],
};

const plugin: FastifyPluginAsync<HandleOptions<FastifyRequest>> = async (app, options) => {
  const settings = readSettings(options, FASTIFY);
  subscribeToLateErrors();
  if (!app.hasRequestDecorator('ctx')) app.decorateRequest('ctx');
  const interceptRoute = routeInterceptor();
  app.addHook('onRequest', (request, reply, next) => {
    const scope = new FastifyScope(request, reply, settings);
    request.ctx = scope.ctx;
    if (!scope.admit()) reply.hijack();
    interceptRoute(request);
    runWith(scope.ctx, () => {
      next();
      scope.supervise();
    });
  });
  // Parsing the body can lose `current()`, so it is restored here. An earlier hook may have put a
  // context of its own in `request.ctx`, which then takes precedence.
  app.addHook('preValidation', (request, _reply, next) => {
    if (request.ctx === scopeOf(request)?.ctx) scopeOf(request)?.enter(next);
    else runWith(request.ctx, next);
  });
  app.addHook('onError', (request, _reply, error, next) => {
    scopeOf(request)?.prepareErrorHandler(error);
    next();
  });
};

/**
 * A plugin that sets `request.ctx` and `current()`, and sends 504 when time runs out and 503 on
 * shutdown. Your error handler stays in charge of errors, with the status set to 504 for a
 * deadline.
 *
 * @example
 * await app.register(context, { responseTimeout: '10s' });
 * app.get('/', (request) => search(request.ctx));
 */
export const context: FastifyPluginAsync<HandleOptions<FastifyRequest>> = Object.assign(plugin, {
  // As fastify-plugin does: the hooks apply to the scope that registers this.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: '@ctx/http',
});
