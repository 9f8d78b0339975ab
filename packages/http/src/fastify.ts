import { subscribe } from 'node:diagnostics_channel';
import type { Context } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import { Exchange } from './exchange.ts';
import { type HandleOptions, readSettings, type Settings } from './settings.ts';
import { FAILED, verdictOn } from './verdict.ts';

declare module 'fastify' {
  interface FastifyRequest {
    /** The request's context, set by the `context` plugin. */
    ctx: Context;
  }
}

class FastifyExchange extends Exchange {
  readonly #reply: FastifyReply;
  #reported: { error: unknown } | undefined;

  constructor(request: FastifyRequest, reply: FastifyReply, settings: Settings) {
    super(request.raw, reply.raw, settings);
    this.#reply = reply;
  }

  /** Fastify may tell of one error twice. Its logger, when it has one, has the error already. */
  reportOnce(error: unknown): void {
    if (this.#reported && this.#reported.error === error) return;
    this.#reported = { error };
    const { request } = this.#reply;
    this.report(error, request, request.log.level ? () => {} : console.error);
  }

  protected override beforeAnswer(): void {
    const { raw } = this.#reply;
    if (raw.headersSent) return;
    for (const [name, value] of Object.entries(this.#reply.getHeaders())) {
      if (value !== undefined) raw.setHeader(name, value);
    }
  }
}

function exchangeOf(request: FastifyRequest): FastifyExchange | undefined {
  const exchange = Exchange.find(request.raw);
  return exchange instanceof FastifyExchange ? exchange : undefined;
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
    if (reply.sent) exchangeOf(request)?.reportOnce(error);
  });
}

const plugin: FastifyPluginAsync<HandleOptions<FastifyRequest>> = async (app, options) => {
  const settings = readSettings(options);
  hearLateErrors();
  if (!app.hasRequestDecorator('ctx')) app.decorateRequest('ctx');
  app.addHook('onRequest', (request, reply, next) => {
    const exchange = new FastifyExchange(request, reply, settings);
    request.ctx = exchange.ctx;
    if (exchange.refuse()) reply.hijack();
    runWith(exchange.ctx, next);
    exchange.supervise();
  });
  // The body arrives in events of the socket, which belong to no request.
  app.addHook('preValidation', (request, _reply, next) => runWith(request.ctx, next));
  app.addHook('onError', (request, reply, error, next) => {
    const exchange = exchangeOf(request);
    if (exchange) {
      const verdict = verdictOn(exchange.ctx, error);
      if (verdict !== FAILED) reply.code(verdict.status);
      // A 4xx error, such as a failed validation, is an answer rather than a failure.
      if (!(Number(error?.statusCode) < 500)) exchange.reportOnce(error);
    }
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
