import { subscribe } from 'node:diagnostics_channel';
import type { Context } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import { NodeLifetime } from './request/node-lifetime.ts';
import { type HandleOptions, readSettings, type Settings } from './request/options.ts';
import { FAILED, answerFor } from './response/answer.ts';

declare module 'fastify' {
  interface FastifyRequest {
    /** The request's context, set by the `context` plugin. */
    ctx: Context;
  }
}

class FastifyLifetime extends NodeLifetime {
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
    if (reply.sent) lifetimeOf(request)?.reportOnce(error);
  });
}

const plugin: FastifyPluginAsync<HandleOptions<FastifyRequest>> = async (app, options) => {
  const settings = readSettings(options);
  hearLateErrors();
  if (!app.hasRequestDecorator('ctx')) app.decorateRequest('ctx');
  app.addHook('onRequest', (request, reply, next) => {
    const lifetime = new FastifyLifetime(request, reply, settings);
    request.ctx = lifetime.ctx;
    if (lifetime.refuse()) reply.hijack();
    runWith(lifetime.ctx, next);
    lifetime.supervise();
  });
  // The body arrives in events of the socket, which belong to no request.
  app.addHook('preValidation', (request, _reply, next) => runWith(request.ctx, next));
  app.addHook('onError', (request, reply, error, next) => {
    const lifetime = lifetimeOf(request);
    if (lifetime) {
      const answer = answerFor(lifetime.ctx, error);
      if (answer !== FAILED) reply.code(answer.status);
      // A 4xx error, such as a failed validation, is an answer rather than a failure.
      if (!(Number(error?.statusCode) < 500)) lifetime.reportOnce(error);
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
