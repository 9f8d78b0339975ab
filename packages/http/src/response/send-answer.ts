import { type ServerResponse, STATUS_CODES } from 'node:http';
import { constants } from 'node:http2';
import { ABOUT_THE_BODY, ANSWER_HEADERS, type Answer } from './answer.ts';
import { type NodeRequest, type NodeResponse, streamOf } from './messages.ts';

const ABOUT_THE_ENCODING = /^(content|transfer)-encoding$/;

/** Takes off the headers that describe the body which the handler meant to send. */
export function dropBodyHeaders(res: NodeResponse, { ownHeaders = [] }: Answer): void {
  for (const name of res.getHeaderNames()) {
    const unwanted = ownHeaders.includes(name) ? ABOUT_THE_ENCODING : ABOUT_THE_BODY;
    if (unwanted.test(name)) res.removeHeader(name);
  }
}

/** Sends `answer` on a response that has not begun. An upload under way fails with `why`. */
export function sendAnswer(
  req: NodeRequest,
  response: NodeResponse,
  answer: Answer,
  why: Error | undefined,
): void {
  const res = response as ServerResponse;
  dropBodyHeaders(res, answer);
  if (!streamOf(req)) res.statusMessage = STATUS_CODES[answer.status] ?? '';
  if (isUploading(req)) stopUpload(req, res, why);
  const length = Buffer.byteLength(answer.text);
  withoutCompression(req, () => {
    res.writeHead(answer.status, { ...ANSWER_HEADERS, 'content-length': length });
  });
  const body = req.method === 'HEAD' ? undefined : answer.text;
  if (!res.headersSent || res.hasHeader('content-encoding')) return void res.end(body);
  // Session middleware holds the last byte back until its store replies, and a silent store may be
  // why time ran out. So the body goes past the middleware, which then hears of the end.
  (Object.getPrototypeOf(res) as ServerResponse).end.call(res, body, 'utf8');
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

function isUploading(req: NodeRequest): boolean {
  if (req.complete) return false;
  const stream = streamOf(req);
  if (stream) return !stream.endAfterHeaders;
  return 'transfer-encoding' in req.headers || Number(req.headers['content-length']) > 0;
}

/** Nobody wants the rest, and a handler that is reading it must not wait for ever. */
function stopUpload(req: NodeRequest, res: ServerResponse, why: Error | undefined): void {
  const stream = streamOf(req);
  if (stream) {
    stream.once('finish', () => setTimeout(() => stream.close(constants.NGHTTP2_NO_ERROR)));
  } else {
    res.shouldKeepAlive = false;
    // A pipeline that failed to read the request has taken its socket from it.
    req.socket?.once('close', () => req.destroy(why));
  }
}
