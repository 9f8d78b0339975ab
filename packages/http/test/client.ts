import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import https from 'node:https';
import net from 'node:net';
import { pipeline, type Readable, type Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { createGunzip } from 'node:zlib';
import { makeCertificates } from '@ctx/testing';
import { onTestFinished } from 'vitest';

export type Protocol = 'HTTP/1.1' | 'TLS' | 'HTTP/2';
export const certificates = makeCertificates();

/** A request under way. */
export interface Sent {
  upload: Writable;
  response: Promise<{ status: number; headers: http.IncomingHttpHeaders; body: Readable }>;
  /** Closes the socket, or on HTTP/2 resets the stream. */
  leave(): void;
}

/** A client that keeps one connection open, for the length of the test. */
export function connect(protocol: Protocol, port: number) {
  const send = protocol === 'HTTP/2' ? overHttp2(port) : overHttp1(protocol, port);
  const open = (method: string, headers = {}) => {
    const sent = send(method, { 'accept-encoding': 'gzip', ...headers });
    const response = sent.response.then((received) => {
      if (received.headers['content-encoding'] !== 'gzip' || method === 'HEAD') return received;
      return { ...received, body: pipeline(received.body, createGunzip(), () => {}) };
    });
    response.catch(() => {});
    return { ...sent, response };
  };
  const start = (headers = {}) => {
    const sent = open('GET', headers);
    sent.upload.end();
    return sent;
  };
  return { open, start, get: (headers = {}) => read(start(headers)) };
}

export async function read(sent: Sent) {
  const { body, ...rest } = await sent.response;
  return { ...rest, text: await text(body) };
}

function overHttp1(protocol: Protocol, port: number) {
  const driver = protocol === 'TLS' ? https : http;
  const agent = new driver.Agent({ keepAlive: true, ca: certificates.ca });
  onTestFinished(() => agent.destroy());
  return (method: string, all: Record<string, string>): Sent => {
    const { ':path': path, ...headers } = all;
    const req = driver.request({ host: '127.0.0.1', port, agent, method, path, headers });
    const response = once(
      req.on('error', () => {}),
      'response',
    ).then(([body]) => {
      body.on('error', () => {});
      return { status: body.statusCode, headers: body.headers, body };
    });
    return { upload: req, response, leave: () => req.destroy() };
  };
}

function overHttp2(port: number) {
  const session = http2.connect(`https://127.0.0.1:${port}`, { ca: certificates.ca });
  session.on('error', () => {});
  onTestFinished(() => session.destroy());
  return (method: string, headers: Record<string, string>): Sent => {
    const controller = new AbortController();
    const stream = session.request(
      { ':method': method, ...headers },
      { signal: controller.signal },
    );
    const response = once(
      stream.on('error', () => {}),
      'response',
    ).then(([received]) => {
      return { status: received[':status'], headers: received, body: stream };
    });
    // `close` would end the upload cleanly first.
    return { upload: stream, response, leave: () => controller.abort() };
  };
}

/** A bare socket, for what no HTTP client would send. */
export async function rawSocket(port: number, opening = '') {
  const socket = net.connect(port, '127.0.0.1').on('error', () => {});
  onTestFinished(() => void socket.destroy());
  const closed = new Promise((resolve) => socket.on('close', resolve));
  const peer = { socket, closed, received: '' };
  socket.setEncoding('latin1').on('data', (chunk) => (peer.received += chunk));
  await once(socket, 'connect');
  socket.write(opening);
  return peer;
}

export const GET = 'GET / HTTP/1.1\r\nHost: test\r\n\r\n';
