import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('results are inferred without annotations', () => {
  const check = () =>
    execFileSync('tsc', ['-p', `${import.meta.dirname}/..`], { stdio: 'inherit' });
  expect(check).not.toThrow();
});
