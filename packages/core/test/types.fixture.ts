import {
  background,
  type Context,
  createKey,
  type Key,
  withCancel,
  withValue,
} from '../src/index.ts';

const count = createKey<number>('count');
const ctx: Context = withCancel(background);

export const read: number | undefined = withValue(ctx, count, 1).value(count);
// @ts-expect-error A value may be missing.
export const certain: number = ctx.value(count);
// @ts-expect-error The key decides the value's type.
withValue(ctx, count, 'one');
// @ts-expect-error A key cannot be widened to let other values in.
export const widened: Key<number | string> = count;
// @ts-expect-error A name is not a key.
ctx.value({ name: 'count' });
// @ts-expect-error A callee cannot cancel its caller.
ctx.cancel();
// @ts-expect-error Nor can it dispose of it.
export const disposable: Disposable = ctx;

export const handWritten: Context = {
  deadline: undefined,
  err: undefined,
  signal: new AbortController().signal,
  value: () => undefined,
};
