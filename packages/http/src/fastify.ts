import { subscribe } from 'node:diagnostics_channel';
import type { Context } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import { routeInterceptor } from './frameworks/fastify-hooks.ts';
import { NodeLifetime } from './request/node-scope.ts';
import { type HandleOptions, readSettings, type Settings } from './request/options.ts';
import { type Answer, answerFor, FAILED } from './response/answer.ts';
import { closeBody, isStream } from './response/body.ts';

declare module 'fastify' {
  interface FastifyRequest {
    /** The request's context, set by the `context` plugin. */
    ctx: Context;
  }
}

class FastifyLifetime extends NodeLifetime {
  readonly #reply: FastifyReply;

  constructor(request: FastifyRequest, reply: FastifyReply, settings: Settings) {
    super(request.raw, reply.raw, settings, request);
    this.#reply = reply;
    const send = Reflect.get(reply, 'send') as (payload: unknown) => FastifyReply;
    // V8 puts a function literal that is assigned to a property among its long-lived objects,
    // where it would keep the whole request from being collected young.
    const observed = (payload?: unknown): FastifyReply => this.#send(send, payload);
    reply.send = observed;
  }

  /** Fastify's logger, when it has one, has the error already. */
  reportError(error: unknown, status?: number): void {
    this.reportAnswered(error, status, this.#reply.log.level ? () => {} : console.error);
  }

  /** Sets the status for the error handler, which stays in charge unless there is a `respond`. */
  prepareFor(error: Error & { statusCode?: number }): void {
    const answer = answerFor(this.ctx, error);
    if (answer !== FAILED) this.#reply.code(answer.status);
    this.reportError(error, error?.statusCode);
    this.refresh();
    if (answer !== FAILED && this.hasRespond) this.fail(error);
    else if (this.response.phase === 'open') this.reportCut('stopped');
  }

  protected override deliver(answer: Answer): void {
    // Fastify keeps its headers to itself until it answers.
    for (const [name, value] of Object.entries(this.hasBegun ? {} : this.#reply.getHeaders())) {
      if (value !== undefined) this.#reply.raw.setHeader(name, value);
    }
    super.deliver(answer);
  }

  /** `send` ends the response, though `onSend` hooks may hold it back or make a stream of it. */
  #send(send: (payload: unknown) => FastifyReply, payload: unknown): FastifyReply {
    const { phase } = this.response;
    if (phase === 'taken over') {
      if (payload instanceof Error) this.reportError(payload);
      else closeBody(payload);
      return this.#reply;
    }
    if (isStream(payload)) {
      this.response.streams();
      this.returnedStream(payload);
    }
    const reply = send.call(this.#reply, payload);
    if (payload instanceof Error || isStream(payload)) return reply;
    this.response.moveTo('ended');
    this.handlerDone();
    return reply;
  }
}

function lifetimeOf(request: FastifyRequest): FastifyLifetime | undefined {
  const lifetime = NodeLifetime.find(request.raw);
  return lifetime instanceof FastifyLifetime ? lifetime : undefined;
}

let lateErrors: 'unheard' | 'heard' = 'unheard';

/** No hook runs for an error thrown after the answer has gone, but this channel tells of it. */
function hearLateErrors(): void {
  if (lateErrors === 'heard') return;
  lateErrors = 'heard';
  subscribe('tracing:fastify.request.handler:error', (message) => {
    const { error, request, reply } = message as {
      error: unknown;
      request: FastifyRequest;
      reply: FastifyReply;
    };
    if (reply.sent) lifetimeOf(request)?.reportError(error);
  });
}

const plugin: FastifyPluginAsync<HandleOptions<FastifyRequest>> = async (app, options) => {
  const settings = readSettings(options);
  hearLateErrors();
  if (!app.hasRequestDecorator('ctx')) app.decorateRequest('ctx');
  const interceptRoute = routeInterceptor();
  app.addHook('onRequest', (request, reply, next) => {
    const lifetime = new FastifyLifetime(request, reply, settings);
    request.ctx = lifetime.ctx;
    if (lifetime.refuse()) reply.hijack();
    interceptRoute(request);
    runWith(lifetime.ctx, () => {
      next();
      lifetime.supervise();
    });
  });
  // An earlier hook may have put a context of its own in `request.ctx`.
  app.addHook('preValidation', (request, _reply, next) => {
    if (request.ctx === lifetimeOf(request)?.ctx) lifetimeOf(request)?.enter(next);
    else runWith(request.ctx, next);
  });
  app.addHook('onError', (request, _reply, error, next) => {
    lifetimeOf(request)?.prepareFor(error);
    next();
  });
};

/**
 * A plugin that sets `request.ctx` and `current()`, and answers 504 at the deadline and 503 on
 * shutdown. Your error handler stays in charge of errors, with the status set to 504 for a deadline.
 *
 * @example
 * await app.register(context, { timeout: '5s' });
 * app.get('/', (request) => search(request.ctx));
 */
export const context: FastifyPluginAsync<HandleOptions<FastifyRequest>> = Object.assign(plugin, {
  // As fastify-plugin does: the hooks apply to the scope that registers this.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('fastify.display-name')]: '@ctx/http',
});
