import type { IncomingMessage, ServerResponse } from 'node:http';

/** The path and parameters of a request. Never throws, whatever the client sent. */
export function target(req: IncomingMessage): { path: string; params: URLSearchParams } {
  const [path = '', ...search] = (req.url ?? '').split('?');
  return { path, params: new URLSearchParams(search.join('?')) };
}

export function sendJson(res: ServerResponse, status: number, body: unknown): void {
  res.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}
