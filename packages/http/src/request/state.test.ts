import { background, withCancel } from '@ctx/core';
import { seed } from '@ctx/testing';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { ResponseState } from './state.ts';

const MOVES = ['ended', 'taken over', 'upgraded', 'disconnected'] as const;
const events = fc.array(
  fc.constantFrom(...MOVES, 'returns', 'proves buffered', 'context ends', 'asked'),
);

test('whatever happens in whatever order, the phase moves once and endedAfterHandlerResponded never changes', () => {
  const property = fc.property(events, (history) => {
    const [state, ctx] = [new ResponseState(), withCancel(background)];
    const [phases, results] = [new Set([state.phase]), new Set<boolean>()];
    let isBuffered = false;
    state.addContext(ctx);
    for (const event of [...history, 'context ends', 'asked'] as const) {
      if (event === 'returns') state.onBodyReturned(() => isBuffered);
      else if (event === 'proves buffered') isBuffered = true;
      else if (event === 'context ends') ctx.cancel();
      else if (event !== 'asked') expect(state.moveTo(event) && phases.size).toBeOneOf([false, 1]);
      else if (ctx.err) results.add(state.endedAfterHandlerResponded(ctx.err));
      phases.add(state.phase);
    }
    expect(phases.size).toBeLessThanOrEqual(2);
    expect(results.size).toBe(1);
    if (history.includes('returns')) return;
    const first = history.find((event) => event !== 'asked' && event !== 'proves buffered');
    // An upgrade is seen late, so it counts unless someone was told otherwise first.
    if (first === 'context ends' && state.phase === 'upgraded') return;
    expect([...results]).toEqual([first === 'ended' || first === 'upgraded']);
  });
  fc.assert(property, { seed, numRuns: 500 });
});

test("another context's error is not the request's end", () => {
  const [state, ctx, other] = [new ResponseState(), withCancel(background), withCancel(background)];
  state.addContext(ctx);
  state.moveTo('ended');
  other.cancel();
  expect(other.err && state.endedAfterHandlerResponded(other.err)).toBe(false);
});

test('a response that ends in time never has its body looked at', () => {
  const [state, isBuffered] = [new ResponseState(), vi.fn()];
  state.addContext(withCancel(background));
  state.onBodyReturned(isBuffered);
  state.moveTo('ended');
  expect(isBuffered).not.toHaveBeenCalled();
});

const BODY_EVENTS = {
  'context ends': (state: ResponseState) => state.onContextEnd(false),
  'context ends after the head': (state: ResponseState) => state.onContextEnd(true),
  streams: (state: ResponseState) => state.onStream(),
  'returns a stream': (state: ResponseState) => state.onBodyReturned(() => false),
  'returns a buffer': (state: ResponseState) => state.onBodyReturned(() => true),
};

test.each<[(keyof typeof BODY_EVENTS)[], string]>([
  [['streams'], 'open'],
  [['context ends'], 'open'],
  [['context ends', 'context ends'], 'open'],
  [['context ends after the head'], 'truncated'],
  [['streams', 'context ends'], 'truncated'],
  [['context ends', 'streams'], 'truncated'],
  [['returns a stream', 'context ends'], 'truncated'],
  [['context ends', 'returns a stream'], 'truncated'],
  [['returns a buffer', 'context ends'], 'ended'],
  [['context ends', 'returns a buffer'], 'ended'],
  [['streams', 'context ends', 'returns a buffer'], 'ended'],
])('after %j the response is %s', (history, expected) => {
  const state = new ResponseState();
  for (const event of history) BODY_EVENTS[event](state);
  expect(state.isTruncated ? 'truncated' : state.phase).toBe(expected);
});
