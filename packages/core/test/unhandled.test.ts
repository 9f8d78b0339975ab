import { startProgram } from '@ctx/testing';
import { expect, onTestFinished, test } from 'vitest';
import { ignoreUnhandledCancellations } from '../src/node.ts';

const dist = (file) => JSON.stringify(import.meta.resolve(`../dist/${file}`));

/** Runs `body` beside two copies of core, and gives what a user would see of it. */
async function run(body, mode = 'throw') {
  const source = `
    import { createRequire } from 'node:module';
    import { PassThrough } from 'node:stream';
    import * as core from ${dist('index.js')};
    import { ignoreUnhandledCancellations as ignore, runAsRequest, runWith } from ${dist('node.js')};
    const copy = createRequire(${dist('node.js')})('./node.cjs');
    const ctx = core.withCancel(core.background);
    ctx.cancel();
    Error.stackTraceLimit = 0;
    setTimeout(() => console.log('alive'));
    ${body}`;
  const flags = [`--unhandled-rejections=${mode}`, '--input-type=module'];
  await using program = startProgram([...flags, '-e', source]);
  const { code } = await program.exited;
  return {
    code,
    lines: program.output
      .replace(/node:\d+/g, '')
      .split('\n')
      .sort(),
  };
}

const ALIVE = { code: 0, lines: ['', 'alive'] };
const LISTENERS = `
  for (const event of ['unhandledRejection', 'uncaughtException', 'uncaughtExceptionMonitor']) {
    process.on(event, (error, origin) => console.log(event, error.message, String(origin)));
  }`;

test.for([
  ...['throw', 'strict', 'warn', 'warn-with-error-code', 'none'].map((mode) => [mode, '']),
  ['throw', LISTENERS],
  ['strict', LISTENERS],
])('another rejection does what it did before in mode %s (%#)', async ([mode, listeners]) => {
  // Mode `warn` prints every rejection, handled or not.
  const cancel = mode === 'warn' ? '' : 'Promise.reject(ctx.err);';
  const failure = `\n${listeners} Promise.reject(new Error('real'));`;
  const [before, after] = await Promise.all([
    run(failure, mode),
    run(`ignore(); ignore(); copy.ignoreUnhandledCancellations(); ${cancel}${failure}`, mode),
  ]);
  const withoutIds = ({ code, lines }) => [code, lines.join('\n').replace(/id: \d+/g, '')];
  expect(withoutIds(after)).toEqual(withoutIds(before));
});

test('a cancellation is ignored however it is wrapped, and reaches no listener', async () => {
  const body = `
    const { emit } = process;
    ignore();
    // As signal-exit does.
    process.emit = emit;
    process.on('unhandledRejection', () => process.exit(1));
    const late = Promise.reject(ctx.err);
    setImmediate(() => late.catch(() => {}));
    Promise.reject(Object.assign(new Error('orm'), { original: ctx.err }));
    Promise.reject(new AggregateError([ctx.err, new Error('orm', { cause: ctx.err })]));
    new PassThrough().destroy(ctx.err);
    setImmediate(() => core.throwIfDone(ctx));
    runWith(ctx, async () => { throw new DOMException('aborted', 'AbortError'); });`;
  expect(await run(body)).toEqual(ALIVE);
});

test('what only resembles a cancellation is still reported', async () => {
  const { lines } = await run(`
    ignore();
    process.on('unhandledRejection', (error) => console.log(error.message));
    Promise.reject(new AggregateError([ctx.err, new Error('real')], 'mixed'));
    Promise.reject(new core.OutcomeUnknownError('lost', { cause: new Error('reset') }));
    runWith(core.background, async () => { throw new DOMException('own', 'AbortError'); });`);
  expect(lines).toEqual(['', 'alive', 'lost', 'mixed', 'own']);
});

test('another exception does what it did before', async () => {
  const failure = `\nsetImmediate(() => { throw new Error('real'); });`;
  const [before, after] = await Promise.all([run(failure), run(`ignore();${failure}`)]);
  // The timer may or may not have come first.
  const seen = ({ code, lines }) => [code, lines.filter((line) => line !== 'alive')];
  expect(seen(after)).toEqual(seen(before));
  expect(after.code).toBe(1);
});

test('an unknown outcome is logged once', async () => {
  const { code, lines } = await run(`
    ignore(); copy.ignoreUnhandledCancellations();
    Promise.reject(new core.OutcomeUnknownError('lost', { cause: ctx.err }));`);
  expect(code).toBe(0);
  expect(lines.filter((line) => /nobody awaited.*lost/.test(line))).toHaveLength(1);
});

test('a deadline is logged only if it belongs to no request', async () => {
  const { code, lines } = await run(`
    ignore();
    const work = async (label) => core.throwIfDone(core.withTimeout(core.background, 0, { label }));
    work('start-up');
    runWith(core.background, () => work('worker'));
    runAsRequest(core.background, async (ctx) => core.throwIfDone(core.withTimeout(ctx, 0)));`);
  const logged = lines.filter((line) => line.includes('ran out of time'));
  expect(code).toBe(0);
  expect(logged).toEqual([expect.stringContaining('start-up'), expect.stringContaining('worker')]);
});

test('a main module that fails with a cancellation still ends the process', async () => {
  const { code, lines } = await run('ignore(); await Promise.reject(ctx.err);');
  expect(code).toBe(1);
  expect(lines.join()).toContain('context canceled');
});

test.each([[[0, 1]], [[1, 0]]])('each call is undone by its own result, in order %j', (order) => {
  const heard = [];
  const emit = process.emit.bind(process);
  onTestFinished(() => Reflect.deleteProperty(process, 'emit'));
  process.emit = (event, ...args) =>
    event === 'unhandledRejection' ? heard.push(args[0]) : emit(event, ...args);
  const reason = Object.assign(new Error(), { [Symbol.for('@ctx/core.kind')]: 'canceled' });
  const undos = [ignoreUnhandledCancellations(), ignoreUnhandledCancellations()];
  const counts = order.map((index) => {
    undos[index]();
    undos[index]();
    process.emit('unhandledRejection', reason, Promise.resolve());
    return heard.length;
  });
  expect(counts).toEqual([0, 1]);
});

test.each([
  ['requests', 'expected options such as { only: "requests" }, got "requests"'],
  [{ only: 'request' }, 'expected "requests" for the option only, got "request"'],
  [{ onyl: 'requests' }, 'expected the option only, got "onyl"'],
])('the options %j are refused', (options, message) => {
  expect(() => ignoreUnhandledCancellations(options)).toThrow(message);
});
