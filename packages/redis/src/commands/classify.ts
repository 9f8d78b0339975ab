// What this package needs to know about a command: whether it writes, blocks or changes the state
// of its connection. The facts come from ioredis's own command table.
import { hasFlag, list } from '@ioredis/commands';
import type { Command } from 'ioredis';

const SUBSCRIBE = 'use subscribe(ctx, redis, ...channels) and leave its loop to unsubscribe';
const PSUBSCRIBE = 'use psubscribe(ctx, redis, ...patterns) and leave its loop to unsubscribe';
const WATCH = 'use watch(ctx, redis, keys, callback)';
const MULTI = 'use bind(ctx, redis).multi(), chain the commands and end with exec()';
const USE_PLAIN_CLIENT = 'call it on the ioredis client itself, or on redis.duplicate()';

/** Commands that change their connection's state, and what to do instead. */
const STATEFUL = new Map<string, string>([
  ...Object.entries({
    subscribe: SUBSCRIBE,
    unsubscribe: SUBSCRIBE,
    psubscribe: PSUBSCRIBE,
    punsubscribe: PSUBSCRIBE,
    watch: WATCH,
    unwatch: WATCH,
    multi: MULTI,
    exec: MULTI,
    discard: MULTI,
    select: 'bind a client of that database, such as redis.duplicate({ db })',
    monitor: 'use redis.monitor(), which opens a connection of its own',
  }),
  ...[
    ...'ssubscribe sunsubscribe auth hello reset quit asking readonly readwrite'.split(' '),
    ...'sync psync replconf'.split(' '),
    ...'reply tracking caching setname setinfo no-evict no-touch'
      .split(' ')
      .map((word) => `client ${word}`),
    'script debug',
  ].map((name): [string, string] => [name, USE_PLAIN_CLIENT]),
]);

/** These commands change nothing, though the command table does not call them read-only. */
const NON_WRITING = new Set([
  ...'ping echo time info lastsave role command object xinfo pubsub wait waitaof'.split(' '),
  // These only frame the commands that count.
  ...'multi exec asking'.split(' '),
]);

interface Traits {
  readonly name: string;
  readonly isReadOnly: boolean;
  readonly blocks: boolean;
  readonly isScript: boolean;
  /** Whether the command may block or be stateful. For most commands, no argument is read. */
  readonly needsArgumentCheck: boolean;
}

const TRAITS = new Map<string, Traits>();
for (const name of list) {
  const blocks = hasFlag(name, 'blocking');
  const needsArgumentCheck = blocks || STATEFUL.has(name) || name === 'client' || name === 'script';
  TRAITS.set(name, {
    name,
    blocks,
    needsArgumentCheck,
    isScript: /^(eval|fcall)/.test(name),
    isReadOnly: NON_WRITING.has(name) || hasFlag(name, 'readonly'),
  });
}
const UNKNOWN: Traits = {
  name: '',
  isReadOnly: false,
  blocks: false,
  isScript: false,
  needsArgumentCheck: false,
};

function traitsOf({ name }: Command): Traits {
  return TRAITS.get(name) ?? TRAITS.get(name.toLowerCase()) ?? UNKNOWN;
}

/** Anything not known to be read-only counts as a write, module commands included. */
export function isWrite(command: Command): boolean {
  return !traitsOf(command).isReadOnly && !command.isReadOnly;
}

/** Whether `result` is how a conditional write says that it changed nothing. */
export function isConditionUnmet({ name }: Command, result: unknown): boolean {
  if (/^set$/i.test(name)) return result === null;
  return /nx$/i.test(name) && (result === 0 || result === '0');
}

export const isScript = (command: Command): boolean => traitsOf(command).isScript;

/**
 * Returns the name to use in logs and metrics. `call()` takes any text as a name, which may be
 * private, so a name that is not in the command table is replaced.
 */
export function reportedName(name: string): string {
  return name === 'pipeline' ? name : TRAITS.get(name.toLowerCase())?.name || 'command';
}

export const isStateful = (name: string): boolean => STATEFUL.has(name);

export function statefulCommandError(name: string): TypeError {
  const problem = `${name.toUpperCase()} would change the state of a shared connection`;
  return new TypeError(`${problem}: ${STATEFUL.get(name)}`);
}

/** How a command blocks. */
export interface Blocking {
  /** What the command waits for: a list or sorted set, a stream, or replicas. */
  readonly on: 'key' | 'stream' | 'replicas';
  /** Which argument is the timeout. */
  readonly timeoutAt: number;
  /** The timeout's unit, in milliseconds. */
  readonly unit: 1 | 1000;
  /** Which argument is the first stream key. */
  readonly streamsAt?: number;
}

/** Where the timeout is, for the commands that do not take it as their last argument. */
const TIMEOUT_AT: Record<string, number> = { blmpop: 0, bzmpop: 0, bzmove: 3, blmovem: 4 };

const wordAt = ({ args }: Command, at: number): string => String(args[at] as string).toLowerCase();

/**
 * Throws for a command that would change the state of a shared connection. For any other, returns
 * how it blocks, or undefined if it does not.
 */
export function classifyOrThrow(command: Command): Blocking | undefined {
  const { name, needsArgumentCheck } = traitsOf(command);
  if (!needsArgumentCheck) return undefined;
  const full = STATEFUL.has(name) ? name : `${name} ${wordAt(command, 0)}`;
  if (STATEFUL.has(full)) throw statefulCommandError(full);
  return blockingOf(command);
}

/** Returns how a command blocks, or undefined if it does not. */
export function blockingOf(command: Command): Blocking | undefined {
  const { name, blocks } = traitsOf(command);
  if (!blocks) return undefined;
  const { args } = command;
  const word = (at: number): string => wordAt(command, at);
  const last = args.length - 1;
  if (name.startsWith('wait')) return { on: 'replicas', timeoutAt: last, unit: 1 };
  if (!name.startsWith('xread'))
    return { on: 'key', timeoutAt: TIMEOUT_AT[name] ?? last, unit: 1000 };
  // Options are walked in order, since a group, consumer or key may itself be called "block".
  let timeoutAt: number | undefined;
  let at = 0;
  for (; at < last && word(at) !== 'streams'; at++) {
    if (word(at) === 'block') timeoutAt = ++at;
    else if (word(at) === 'group') at += 2;
  }
  return timeoutAt === undefined
    ? undefined
    : { on: 'stream', timeoutAt, unit: 1, streamsAt: at + 1 };
}

/** The lists or sorted sets that a blocking command takes from. */
export function sourcesOf(command: Command): unknown[] {
  const { name } = traitsOf(command);
  const { args } = command;
  if (name.endsWith('mpop')) return args.slice(2, 2 + Number(args[1]));
  return args.slice(0, /move|push/.test(name) ? 1 : -1);
}
