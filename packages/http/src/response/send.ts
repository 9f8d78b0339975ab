import { type ServerResponse, STATUS_CODES } from 'node:http';
import { ABOUT_THE_BODY } from './answer.ts';
import { type NodeRequest, type NodeResponse, streamOf } from './messages.ts';
import type { Reply } from './error-response.ts';

const ABOUT_THE_ENCODING = /^(content|transfer)-encoding$/;

/** Takes off the headers that describe the body which the handler meant to send. */
export function dropBodyHeaders(res: NodeResponse, { ownHeaders = [] }: Reply): void {
  for (const name of res.getHeaderNames()) {
    const unwanted = ownHeaders.includes(name) ? ABOUT_THE_ENCODING : ABOUT_THE_BODY;
    if (unwanted.test(name)) res.removeHeader(name);
  }
}

/** Sends `reply` on a response that has not begun. */
export function sendAnswer(req: NodeRequest, response: NodeResponse, reply: Reply): void {
  const res = response as ServerResponse;
  const length = Buffer.byteLength(reply.body);
  dropBodyHeaders(res, reply);
  // Where access logs look for them.
  for (const [name, value] of Object.entries(reply.headers)) res.setHeader(name, value);
  res.setHeader('content-length', length);
  res.statusCode = reply.status;
  if (!streamOf(req)) res.statusMessage = STATUS_CODES[reply.status] ?? '';
  // In one frame, which is how gRPC sends an error.
  else if (length === 0) return void res.end();
  withoutCompression(req, () => res.writeHead(reply.status));
  const body = req.method === 'HEAD' ? undefined : reply.body;
  const { end } = Object.getPrototypeOf(res) as Partial<ServerResponse>;
  if (!end || !res.headersSent || res.hasHeader('content-encoding')) return void res.end(body);
  // Session middleware holds the last byte back until its store replies, and a silent store may be
  // why time ran out. So the body goes past the middleware, which then hears of the end.
  end.call(res, body, 'utf8');
  res.end();
}

/** Compression middleware would end the answer late, and take the handler's `drain` listeners. */
function withoutCompression({ headers }: NodeRequest, writeHead: () => void): void {
  const accepted = headers['accept-encoding'];
  if (accepted === undefined) return writeHead();
  headers['accept-encoding'] = 'identity';
  try {
    writeHead();
  } finally {
    headers['accept-encoding'] = accepted;
  }
}
