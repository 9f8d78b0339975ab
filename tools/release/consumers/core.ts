import { background, createKey, done, isDeadlineExceeded, withTimeout, withValue } from '@ctx/core';
import { current, runWith } from '@ctx/core/node';

export async function main(): Promise<boolean> {
  const user = createKey<string>('user');
  using ctx = withTimeout(withValue(background, user, 'ada'), '10ms');
  const err = await done(ctx);
  return isDeadlineExceeded(err) && runWith(ctx, () => current()?.value(user)) === 'ada';
}
