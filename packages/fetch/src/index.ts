export { bind } from './bind.ts';
export { type Client, type ClientOptions, createClient, fetch, request } from './client.ts';
export type { RequestOptions } from './request.ts';
export type { FetchInit } from './standard/arguments.ts';
