export { type Client, type ClientOptions, createClient, fetch, request } from './client.ts';
export type { FetchInit } from './fetch-arguments.ts';
export type { RequestOptions } from './request.ts';
