import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';
import { describe } from 'vitest';
import { contextContract } from '../test/contract.ts';
import {
  type Framework,
  frameworks as plainFrameworks,
  oldestFrameworks,
  onExpress,
  onFastify,
  onHono,
  onKoa,
  require,
} from '../test/frameworks.ts';
import { limitsContract, movingContract } from '../test/limits-contract.ts';
import { responseContract } from '../test/response-contract.ts';
import {
  contextFirst,
  contextLast,
  expressMiddleware,
  fastifyMiddleware,
  honoMiddleware,
  koaMiddleware,
} from './middleware.ts';

const orders = [
  ['ahead of', contextFirst],
  ['behind', contextLast],
] as const;
const frameworks: Framework[] = [
  ...orders.flatMap(([where, order]): Framework[] => [
    [`Express ${where} middleware`, 'HTTP/1.1', onExpress(express, order(expressMiddleware))],
    [
      `Express 4 ${where} middleware`,
      'TLS',
      onExpress(require('express-4'), order(expressMiddleware)),
    ],
    [`Fastify ${where} middleware`, 'HTTP/1.1', onFastify(fastify, order(fastifyMiddleware))],
    [`Hono ${where} middleware`, 'HTTP/1.1', onHono(Hono, order(honoMiddleware))],
    [`Koa ${where} middleware`, 'HTTP/1.1', onKoa(Koa, order(koaMiddleware))],
  ]),
  ['Fastify ahead of middleware', 'HTTP/2', onFastify(fastify, contextFirst(fastifyMiddleware))],
  ['the oldest Express 4', 'HTTP/1.1', onExpress(require('express-4-oldest'))],
  ['Koa', 'HTTP/2', onKoa(Koa)],
];

describe.each(frameworks)('%s over %s', contextContract);
describe.each([...frameworks, ...oldestFrameworks])('%s over %s', responseContract);
describe.each([...frameworks, ...oldestFrameworks])('limits in %s over %s', limitsContract);
describe.each([...frameworks, ...plainFrameworks])('limits in %s over %s', movingContract);
