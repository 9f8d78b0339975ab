import {
  background,
  type Context,
  createKey,
  todo,
  withCancel,
  withoutCancel,
  withTimeout,
  withValue,
} from '@ctx/core';
import { expect, test } from 'vitest';
import { requestKey, resolveContext } from '../context-source.ts';
import { RequestTracker } from './request-tracker.ts';

/** Numbers the requests in the order in which they are met. */
function numbering() {
  let met = 0;
  const tracker = new RequestTracker(() => ({ number: 0 }));
  return (ctx: Context): number | undefined => {
    const { record, kind } = tracker.countCall(ctx);
    return kind === 'long-lived' ? undefined : (record.number ||= ++met);
  };
}

const httpRequest = (parent: Context, response = {}): Context =>
  withCancel(withValue(parent, requestKey, { response, endedAfterAnswer: () => false }));

test('a context and all that derives from it are one request', () => {
  const ctx = withTimeout(background, '1h');
  const family = [
    withTimeout(ctx, '1m'),
    ctx,
    withValue(withCancel(ctx), createKey<number>('any'), 1),
    withoutCancel(ctx),
  ];
  const others = [withCancel(background), withCancel(todo), background, todo];
  expect([...family, ...others].map(numbering())).toEqual([1, 1, 1, 1, 2, 3, undefined, undefined]);
});

test('a hand-written context and its children are one request', () => {
  const { signal } = new AbortController();
  const ctx = { deadline: undefined, err: undefined, signal, value: () => undefined };
  expect([withCancel(ctx), ctx, withCancel(withCancel(ctx))].map(numbering())).toEqual([1, 1, 1]);
});

test('an HTTP request is one request, whatever is above it and however it is narrowed', () => {
  const application = withCancel(background);
  const response = {};
  const ctx = httpRequest(application, response);
  const family = [ctx, httpRequest(ctx, response), resolveContext(() => withCancel(ctx))];
  expect([application, ...family, httpRequest(application)].map(numbering())).toEqual([
    1, 2, 2, 2, 3,
  ]);
});

test('after 64 calls a context is long-lived, and each of its children is a request', () => {
  const numberOf = numbering();
  const worker = withCancel(withCancel(background));
  expect(Array.from({ length: 64 }, () => numberOf(worker))).toEqual(Array(64).fill(1));
  const [job, other] = [withCancel(worker), withCancel(worker)];
  expect([worker, job, withCancel(job), other].map(numberOf)).toEqual([undefined, 2, 2, 3]);
});

test('the children of an HTTP request get no calls of their own', () => {
  const numberOf = numbering();
  const ctx = httpRequest(background);
  const numbers = Array.from({ length: 66 }, () => numberOf(withCancel(ctx)));
  expect(numbers).toEqual([...Array(64).fill(1), undefined, undefined]);
});
