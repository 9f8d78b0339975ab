import { type ServerResponse, STATUS_CODES } from 'node:http';
import { constants } from 'node:http2';
import { type NodeRequest, type NodeResponse, streamOf } from './messages.ts';
import { ABOUT_THE_BODY, ANSWER_HEADERS, type Answer } from './answer.ts';

const WRITERS = [
  'addTrailers',
  'appendHeader',
  'end',
  'flushHeaders',
  'removeHeader',
  'setHeader',
  'setHeaders',
  'write',
  'writeContinue',
  'writeEarlyHints',
  'writeHead',
];
const MUTED = Object.fromEntries(WRITERS.map((name) => [name, discard]));

function discard(this: unknown, ...args: unknown[]): unknown {
  const callback = args.at(-1);
  if (typeof callback === 'function') process.nextTick(callback);
  return this;
}

/** Whether the response has been ended, by its handler or in its place. */
export function isAnswered(res: NodeResponse): boolean {
  return res.writableEnded || res.end === discard;
}

/**
 * Answers in the handler's place. A response that has begun is cut instead, so that the client
 * cannot take half of it for the whole.
 *
 * Invariant: the handler may still be running, and nothing it writes afterwards throws. Otherwise
 * any caller could crash a callback-style handler's process by sending a short `grpc-timeout`.
 */
export function takeOver(req: NodeRequest, res: NodeResponse, answer: Answer, why: unknown): void {
  const stream = streamOf(req);
  if (!res.headersSent) send(req, res as ServerResponse, answer, why);
  // Without an error, HTTP/2 would report a clean end.
  else if (stream) stream.destroy(Object.assign(new Error('response cut short'), { cause: why }));
  else res.destroy();
  Object.assign(res, MUTED);
}

function send(req: NodeRequest, res: ServerResponse, answer: Answer, why: unknown): void {
  for (const name of res.getHeaderNames()) {
    if (ABOUT_THE_BODY.test(name)) res.removeHeader(name);
  }
  const stream = streamOf(req);
  if (!stream) res.statusMessage = STATUS_CODES[answer.status] ?? '';
  if (isUploading(req)) {
    // Nobody wants the rest, and a handler that is reading it must not wait for ever.
    if (stream)
      stream.once('finish', () => setTimeout(() => stream.close(constants.NGHTTP2_NO_ERROR)));
    else {
      res.shouldKeepAlive = false;
      req.socket.once('close', () => req.destroy(why instanceof Error ? why : undefined));
    }
  }
  const length = Buffer.byteLength(answer.text);
  res.writeHead(answer.status, { ...ANSWER_HEADERS, 'content-length': length });
  res.end(answer.text);
}

function isUploading(req: NodeRequest): boolean {
  if (req.complete) return false;
  const stream = streamOf(req);
  if (stream) return !stream.endAfterHeaders;
  return 'transfer-encoding' in req.headers || Number(req.headers['content-length']) > 0;
}
