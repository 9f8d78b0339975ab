import { expect, test } from 'vitest';
import { type Probe, ProbeHistory, type ProbeResult } from './probe-history.ts';

/** The results by second, what else is known, and whether the statement keeps its slot at the end. */
const cases: [Record<number, ProbeResult>, Partial<Probe>, boolean][] = [
  [{ 2: 'running', 600: 'running' }, { hasTimedOut: true }, true],
  [{ 2: 'not running' }, {}, false],
  [{ 2: 'unreachable' }, { areCancelsAcknowledged: true }, false],
  [{ 2: 'no response' }, {}, false],
  [{ 2: 'no response' }, { areCancelsAcknowledged: true }, true],
  [{ 2: 'inconclusive', 31: 'inconclusive' }, {}, true],
  [{ 2: 'inconclusive', 32: 'inconclusive' }, {}, false],
  [{ 2: 'inconclusive' }, { hasTimedOut: true }, false],
  [{ 2: 'inconclusive', 4: 'running', 70: 'inconclusive' }, {}, true],
  [{ 2: 'inconclusive', 4: 'not found' }, {}, true],
  [{ 2: 'stale', 4: 'not found' }, {}, true],
  [{ 2: 'inconclusive', 17: 'stale', 32: 'stale' }, {}, false],
  [{ 2: 'not found', 4: 'not found' }, {}, false],
  [{ 2: 'running', 5: 'not found' }, {}, false],
];

test.each(cases)(
  'after %j, given %j, a statement may be running: %s',
  (results, facts, expected) => {
    const history = new ProbeHistory();
    const probe = { areCancelsAcknowledged: false, hasTimedOut: false, ...facts };
    const decisions = Object.entries(results).map(([second, result]) =>
      history.record({ ...probe, result, at: 1000 * Number(second) }),
    );
    expect(decisions.pop()).toBe(expected);
    expect(decisions).not.toContain(false);
  },
);
