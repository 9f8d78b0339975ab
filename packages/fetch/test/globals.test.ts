import { background } from '@ctx/core';
import { startProgram } from '@ctx/testing';
import * as undici from 'undici';
import { expect, test } from 'vitest';
import { fetch, request } from '../src/index.ts';
import { agent, startOrigin } from './rig.ts';

const post = (body: unknown, rest?: object) => ({ method: 'POST', body, ...rest }) as RequestInit;
const stream = () => new Blob(['streamed']).stream();

function form() {
  const data = new FormData();
  data.append('name', 'Zoë');
  data.append('file', new File(['content'], 'a.txt', { type: 'text/plain' }));
  return data;
}

const calls: Record<string, (url: string) => Parameters<typeof globalThis.fetch>> = {
  'a URL': (url) => [new URL(url)],
  Headers: (url) => [url, { headers: new Headers({ 'x-a': '1' }) }],
  'a list of headers': (url) => [
    url,
    {
      headers: [
        ['x-a', '1'],
        ['x-a', '2'],
      ],
    },
  ],
  text: (url) => [url, post('text')],
  bytes: (url) => [url, post(new Uint8Array([104, 105]))],
  URLSearchParams: (url) => [url, post(new URLSearchParams({ a: 'b c' }))],
  FormData: (url) => [url, post(form())],
  'a Blob': (url) => [url, post(new Blob(['blob'], { type: 'text/x-blob' }))],
  'a stream': (url) => [url, post(stream(), { duplex: 'half' })],
  'a Request': (url) => [new Request(url, { headers: { 'x-a': '1' } })],
  'a Request with text': (url) => [new Request(url, post('text'))],
  'a Request with FormData': (url) => [new Request(url, post(form()))],
  'a Request with a stream': (url) => [new Request(url, post(stream(), { duplex: 'half' }))],
  'a Request and an init': (url) => [new Request(url, post('old')), { method: 'PUT', body: 'new' }],
  'a Request as init': (url) => [url, new Request(url, { method: 'DELETE' })],
  'a Request that is redirected': (url) => [
    new Request(new URL('/redirect?to=/echo', url), post('again')),
  ],
};

/** What the server saw, without what differs between two calls or two versions of undici. */
async function seen(response: Response) {
  const { method, headers, body } = (await response.json()) as {
    method: string;
    headers: Record<string, string>;
    body: string;
  };
  const boundary = /boundary=(.*)/.exec(headers['content-type'] ?? '')?.[1];
  return {
    method,
    custom: headers['x-a'],
    type: headers['content-type']?.replace(/boundary=.*/, ''),
    chunked: headers['transfer-encoding'],
    body: (boundary ? body.replaceAll(boundary, '') : body).trim(),
    redirected: response.redirected,
  };
}

test.each(Object.entries(calls))('%s is sent as the global fetch sends it', async (_, args) => {
  const url = `${(await startOrigin()).url}/echo`;
  const ours = await seen(await fetch(background, ...args(url)));
  expect(ours).toEqual(await seen(await globalThis.fetch(...args(url))));
});

test('a Request whose body was read is rejected, as by the global fetch', async () => {
  const origin = await startOrigin();
  const used = new Request(origin.url, post('text'));
  await used.text();
  await expect(fetch(background, used)).rejects.toThrow(TypeError);
  expect(origin.seen).toEqual([]);
});

test("undici's own Request keeps its body and its dispatcher", async () => {
  const origin = await startOrigin();
  let dispatched = 0;
  const dispatcher = agent().compose((dispatch) => (options, handler) => {
    dispatched++;
    return dispatch(options, handler);
  });
  const own = new undici.Request(`${origin.url}/echo`, { method: 'POST', body: 'own', dispatcher });
  expect(await (await fetch(background, own)).json()).toMatchObject({ body: 'own' });
  expect(dispatched).toBe(1);
});

test('the response can be handed to code that takes the global classes', async () => {
  const origin = await startOrigin();
  const response = await fetch(background, origin.url);
  const copy = new Response(response.body, response);
  expect(copy.status).toBe(200);
  expect(copy.headers.get('content-length')).toBe('2');
  expect(await copy.text()).toBe('ok');
});

test('request takes a global FormData and Headers, and a URL as an object', async () => {
  const origin = await startOrigin();
  const url = { origin: origin.url, pathname: '/echo' };
  const headers = new Headers({ 'x-a': '1' });
  const { body } = await request(background, url, { method: 'POST', body: form(), headers });
  expect(await body.json()).toMatchObject({
    headers: { 'x-a': '1' },
    body: expect.stringContaining('filename="a.txt"'),
  });
});

test("request sends a form through the global dispatcher of Node's own undici", async () => {
  const { url } = await startOrigin();
  const script = `
    void Request;
    const { background } = await import('@ctx/core');
    const { request } = await import('./src/index.ts');
    const body = new FormData();
    body.append('name', 'value');
    console.log(await (await request(background, '${url}/echo', { method: 'POST', body })).body.text());`;
  await using program = startProgram(['--input-type=module', '-e', script], {
    cwd: `${import.meta.dirname}/..`,
  });
  expect(await program.waitFor(/form-data; name=.*value/)).toBeTruthy();
});
