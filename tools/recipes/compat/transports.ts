// Each RPC library behind one interface, so that the same tests run against both recipes. The
// service is described in code here, which saves the tests a code generator.
import { once } from 'node:events';
import * as http from 'node:http';
import * as http2 from 'node:http2';
import type { AddressInfo } from 'node:net';
import { promisify } from 'node:util';
import { create, createFileRegistry } from '@bufbuild/protobuf';
import type { GenService } from '@bufbuild/protobuf/codegenv2';
import {
  FileDescriptorProtoSchema,
  file_google_protobuf_wrappers as wrappers,
  type StringValue,
  type StringValueSchema,
} from '@bufbuild/protobuf/wkt';
import { createClient } from '@connectrpc/connect';
import {
  connectNodeAdapter,
  createConnectTransport,
  Http2SessionManager,
} from '@connectrpc/connect-node';
import type { Context } from '@ctx/core';
import * as grpc from '@grpc/grpc-js';
import { onTestFinished } from 'vitest';
import * as connectClient from '../src/connect-client.ts';
import * as connectServer from '../src/connect-server.ts';
import * as grpcClient from '../src/grpc-client.ts';
import * as grpcServer from '../src/grpc-server.ts';

export type Method = (ctx: Context, text: string) => Promise<string>;

/** Serves `handler` on loopback until the test ends, and returns a function that calls it. */
export type Serve = (handler: Method) => Promise<Method>;

const serveGrpc: Serve = async (handler) => {
  const path = '/test.Echo/Say';
  const encode = (text: string) => Buffer.from(text);
  const decode = (bytes: Buffer) => bytes.toString();
  const server = new grpc.Server();
  server.register(path, grpcServer.unary(handler), encode, decode, 'unary');
  const listen = promisify(server.bindAsync.bind(server));
  const port = await listen('127.0.0.1:0', grpc.ServerCredentials.createInsecure());
  const client = new grpc.Client(`127.0.0.1:${port}`, grpc.credentials.createInsecure(), {
    'grpc.enable_http_proxy': 0,
  });
  onTestFinished(() => {
    client.close();
    server.forceShutdown();
  });
  return (ctx, text) =>
    grpcClient.call<string>(ctx, (options, done) =>
      client.makeUnaryRequest(path, encode, decode, text, options, done),
    );
};

const TEXT = '.google.protobuf.StringValue';
const echoFile = create(FileDescriptorProtoSchema, {
  name: 'echo.proto',
  package: 'test',
  syntax: 'proto3',
  dependency: [wrappers.proto.name],
  service: [{ name: 'Echo', method: [{ name: 'Say', inputType: TEXT, outputType: TEXT }] }],
});
const Echo = createFileRegistry(echoFile, () => wrappers).getService('test.Echo') as GenService<{
  say: { methodKind: 'unary'; input: typeof StringValueSchema; output: typeof StringValueSchema };
}>;

function serveConnect(httpVersion: '1.1' | '2'): Serve {
  return async (handler) => {
    const say = connectServer.unary(async (ctx, request: StringValue) => ({
      value: await handler(ctx, request.value),
    }));
    const adapter = connectNodeAdapter({ routes: (router) => router.service(Echo, { say }) });
    const server = httpVersion === '2' ? http2.createServer(adapter) : http.createServer(adapter);
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    const sessionManager = new Http2SessionManager(baseUrl);
    onTestFinished(() => {
      sessionManager.abort();
      server.close();
    });
    const transport = createConnectTransport(
      httpVersion === '2' ? { baseUrl, httpVersion, sessionManager } : { baseUrl, httpVersion },
    );
    const client = createClient(Echo, transport);
    return async (ctx, value) =>
      (await connectClient.call(ctx, (options) => client.say({ value }, options))).value;
  };
}

export const transports: [string, Serve][] = [
  ['grpc-js', serveGrpc],
  ['Connect over HTTP/2', serveConnect('2')],
  ['Connect over HTTP/1.1', serveConnect('1.1')],
];
