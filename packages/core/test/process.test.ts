import { REQUEST, sharedKey } from '@ctx/protocol';
import { startProgram } from '@ctx/testing';
import { expect, test, vi } from 'vitest';
import { background, withCancel, withTimeout, withValue } from '../src/index.ts';
import { current, currentSignal, runWith, withShutdown } from '../src/node.ts';

function start(body, env) {
  const source = `
    import * as core from ${JSON.stringify(import.meta.resolve('../dist/index.js'))};
    import * as node from ${JSON.stringify(import.meta.resolve('../dist/node.js'))};
    const { background, done, onDone, withCancel, withShutdown, withTimeout } = { ...core, ...node };
    ${body}`;
  return startProgram(['--input-type=module', '-e', source], { env });
}

test.each([
  ['an unwatched deadline', `withTimeout(background, '1h').err`],
  ['a withdrawn watcher', `onDone(withCancel(withTimeout(background, '1h')), () => {})()`],
  [
    'a cancelled waiter',
    `const c = withCancel(withTimeout(background, '1h')); c.signal; c.cancel()`,
  ],
  ['waiting for a shutdown', `withShutdown(background)`],
])('%s does not keep the process alive', async (_, body) => {
  await using program = start(body);
  expect(await program.exited).toEqual({ code: 0, signal: null });
});

test('the process stays alive for someone who waits on a deadline', async () => {
  await using program = start(
    `console.log((await done(withCancel(withTimeout(background, 100)))).name)`,
  );
  await program.exited;
  expect(program.output).toBe('TimeoutError\n');
});

test('a callback that throws is reported as uncaught and does not stop the others', async () => {
  await using program = start(`
    process.on('uncaughtException', (error, origin) => console.log(origin, error.message));
    const ctx = withCancel(background);
    onDone(ctx, () => { throw new Error('boom'); });
    onDone(ctx, () => console.log('second'));
    ctx.cancel();
    console.log('returned');`);
  await program.exited;
  expect(program.output.trim().split('\n').sort()).toEqual([
    'returned',
    'second',
    'uncaughtException boom',
  ]);
});

test.each(['SIGINT', 'SIGTERM'])(
  '%s cancels, a repeat does not kill, and a later one does',
  async (signal) => {
    await using program = start(`
    // As execa and Apollo Server do: clean up, stop listening, and raise the signal again.
    process.once('${signal}', () => process.kill(process.pid, '${signal}'));
    const ctx = withShutdown(background);
    setInterval(() => process.listenerCount('${signal}') || console.log('draining'), 10);
    console.log('ready');
    console.log((await done(ctx)).cause.message);`);
    await program.waitFor(/ready/);
    program.child.kill(signal);
    await program.waitFor(new RegExp(`received ${signal}\ndraining`));
    program.child.kill(signal);
    expect(await program.exited).toEqual({ code: null, signal });
  },
);

test('withShutdown removes its handlers when its parent ends, and throws for bad signals', () => {
  const parent = withCancel(background);
  withShutdown(parent, ['SIGUSR2']);
  expect(process.listenerCount('SIGUSR2')).toBe(1);
  parent.cancel();
  expect(() => withShutdown(background, ['SIGUSR2', 'SIGTREM'])).toThrow(
    /"SIGTERM", got "SIGTREM"/,
  );
  expect(process.listenerCount('SIGUSR2')).toBe(0);
});

test('current follows async work, and keeps concurrent runs apart', async () => {
  const contexts = [withCancel(background), withTimeout(background, '1h')];
  const later = () => new Promise((resolve) => setImmediate(() => resolve(current())));
  const seen = await Promise.all(contexts.map((ctx) => runWith(ctx, later)));
  expect(seen.map((ctx) => contexts.indexOf(ctx))).toEqual([0, 1]);
  expect(current()).toBeUndefined();
  expect(() => runWith(undefined, later)).toThrow(TypeError);
});

test('copies of core share the current context', async () => {
  vi.resetModules();
  const copy = await import('../src/node.ts');
  const ctx = withCancel(background);
  expect(copy.current).not.toBe(current);
  expect(runWith(ctx, copy.current)).toBe(ctx);
  expect(copy.runWith(ctx, current)).toBe(ctx);
  expect(runWith(ctx, copy.currentSignal)).toBe(ctx.signal);
});

test.each([true, false])('currentSignal aborts unless the response was sent (%s)', (answered) => {
  const request = { endedAfterAnswer: () => answered };
  const ctx = withCancel(withValue(background, sharedKey('request', REQUEST), request));
  const before = runWith(ctx, currentSignal);
  expect(runWith(ctx, currentSignal)).toBe(before);
  ctx.cancel();
  const reason = answered ? undefined : ctx.err;
  expect(before.reason).toEqual(reason);
  expect(runWith(ctx, currentSignal).reason).toEqual(reason);
  expect(currentSignal()).toBeUndefined();
});

test('NODE_DEBUG=ctx shows where a deadline was set and where a context was cancelled', async () => {
  await using program = start(
    `function setDeadline() { return withTimeout(background, 0); }
    function giveUp(ctx) { ctx.cancel(); return ctx; }
    console.log(setDeadline().err, giveUp(withCancel(background)).err);`,
    { NODE_DEBUG: 'other,ctx' },
  );
  await program.exited;
  expect(program.output).toMatch(
    /deadline exceeded\n[^]*at setDeadline[^]*canceled\n[^]*at giveUp/,
  );
});

test("node:test's mock timers drive a deadline, given the line in the README", async () => {
  await using program = start(`
    const { mock } = await import('node:test');
    mock.timers.enable();
    mock.method(performance, 'now', () => Date.now());
    const waiting = done(withTimeout(background, '1h'));
    mock.timers.tick(3_600_000);
    console.log((await waiting).name);`);
  await program.exited;
  expect(program.output).toContain('TimeoutError\n');
});
