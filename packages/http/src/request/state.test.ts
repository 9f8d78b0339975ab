import { background, withCancel } from '@ctx/core';
import { seed } from '@ctx/testing';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { ResponseState } from './state.ts';

const MOVES = ['ended', 'taken over', 'upgraded', 'gone'] as const;
const events = fc.array(
  fc.constantFrom(...MOVES, 'returns', 'proves whole', 'context ends', 'asked'),
);

test('whatever happens in whatever order, the phase moves once and a reply never changes', () => {
  const property = fc.property(events, (history) => {
    const [state, ctx] = [new ResponseState(), withCancel(background)];
    const [phases, replies] = [new Set([state.phase]), new Set<boolean>()];
    let isWhole = false;
    state.add(ctx);
    for (const event of [...history, 'context ends', 'asked'] as const) {
      if (event === 'returns') state.returned(() => isWhole);
      else if (event === 'proves whole') isWhole = true;
      else if (event === 'context ends') ctx.cancel();
      else if (event !== 'asked') expect(state.moveTo(event) && phases.size).toBeOneOf([false, 1]);
      else if (ctx.err) replies.add(state.endedAfterAnswer(ctx.err));
      phases.add(state.phase);
    }
    expect(phases.size).toBeLessThanOrEqual(2);
    expect(replies.size).toBe(1);
    if (history.includes('returns')) return;
    const first = history.find((event) => event !== 'asked' && event !== 'proves whole');
    // An upgrade is seen late, so it counts unless someone was told otherwise first.
    if (first === 'context ends' && state.phase === 'upgraded') return;
    expect([...replies]).toEqual([first === 'ended' || first === 'upgraded']);
  });
  fc.assert(property, { seed, numRuns: 500 });
});

test("another context's error is not the request's end", () => {
  const [state, ctx, other] = [new ResponseState(), withCancel(background), withCancel(background)];
  state.add(ctx);
  state.moveTo('ended');
  other.cancel();
  expect(other.err && state.endedAfterAnswer(other.err)).toBe(false);
});

test('a response that ends in time never has its body looked at', () => {
  const [state, isWhole] = [new ResponseState(), vi.fn()];
  state.add(withCancel(background));
  state.returned(isWhole);
  state.moveTo('ended');
  expect(isWhole).not.toHaveBeenCalled();
});
