// Builds and copies commands with ioredis's own methods, so that key prefixes, argument
// transformers and scripts work as on the plain client. A method such as `get` builds a command and
// passes it to `this.sendCommand`, so calling it on an object of ours yields the command without
// sending it.
import type { Readable } from 'node:stream';
import { ignore } from '@ctx/internals';
import type { Command } from 'ioredis';
import type { Client } from './ioredis.ts';

export type Method = (...args: unknown[]) => unknown;
export type Methods = Readonly<Record<string, unknown>>;

/** What ioredis's command methods need as `this`. */
export interface CommandReceiver {
  readonly options: object;
  /** ioredis keeps the commands of a pipeline out of its automatic pipelines. */
  readonly isPipeline: true;
  /** ioredis sends the second attempt of a script here, after a NOSCRIPT reply. */
  readonly redis: Pick<CommandReceiver, 'sendCommand'>;
  sendCommand(command: Command): unknown;
}

interface Internals {
  scriptsSet: Record<string, { sha: string; lua: string }>;
  addedBuiltinSet: Set<string>;
  createScanStream: Method;
}

const internals = (client: Client): Internals => client as unknown as Internals;
const parentOf = (value: object): Methods | null => Object.getPrototypeOf(value) as Methods | null;

/** The prototype of `Redis` or `Cluster` itself, beneath any subclass. */
export function driverPrototype(client: Client): Methods {
  for (let level = parentOf(client); level; level = parentOf(level)) {
    if (Object.hasOwn(parentOf(level) ?? {}, 'getBuiltinCommands')) return level;
  }
  return client as unknown as Methods;
}

/** The object on which ioredis defines a method for each command. */
export function builtinCommands(client: Client): Methods {
  const prototype = driverPrototype(client);
  return prototype === (client as object) ? prototype : (parentOf(prototype) as Methods);
}

export function methodOf(owner: object, name: string): Method | undefined {
  const method = (owner as Methods)[name];
  return typeof method === 'function' ? (method as Method) : undefined;
}

/** Whether `defineCommand` or `addBuiltinCommand` gave the client this method. */
export function isAddedCommand(client: Client, name: string): boolean {
  const { scriptsSet, addedBuiltinSet } = internals(client);
  const has = (base: string): boolean =>
    Object.hasOwn(scriptsSet, base) || addedBuiltinSet.has(base);
  return has(name) || (name.endsWith('Buffer') && has(name.slice(0, -'Buffer'.length)));
}

/** The Lua that an EVAL runs, or an EVALSHA of a script from `defineCommand`. */
export function scriptText(client: Client, { name, args }: Command): string | undefined {
  const first = String(args[0] as string);
  if (name.toLowerCase() === 'eval') return first;
  return Object.values(internals(client).scriptsSet).find(({ sha }) => sha === first)?.lua;
}

/** The method that ioredis made for a command, whatever a subclass has put in its place. */
export function commandMethod(client: Client, name: string): Method {
  const method = methodOf(isAddedCommand(client, name) ? client : builtinCommands(client), name);
  if (!method) throw new TypeError(`this ioredis client has no command ${name}: use call()`);
  return method;
}

/** Builds a built-in command as the client would, with its key prefix, but does not send it. */
export function buildCommand(
  client: Client,
  name: string,
  args: unknown[],
  options: object = client.options,
): Command {
  let built: Command | undefined;
  const redis = { sendCommand: (command: Command) => (built = command) };
  const receiver: CommandReceiver = { ...redis, redis, options, isPipeline: true };
  commandMethod(client, name).apply(receiver, args);
  return built as Command;
}

/**
 * Builds a PING that nobody waits for. It never settles or times out, and ioredis does not trace
 * it.
 */
export function placeholderPing(client: Client): Command {
  const inert = { resolve: ignore, reject: ignore, setTimeout: ignore, isTraced: true };
  return Object.assign(buildCommand(client, 'ping', []), inert);
}

/** Returns an unsent copy of `command`, with a promise of its own and no callback. */
export function cloneCommand(command: Command, args: unknown[] = command.args): Command {
  const clone = Object.create(parentOf(command)) as { initPromise(): void };
  Object.assign(clone, command, { args: [...args], callback: undefined });
  clone.initPromise();
  return clone as unknown as Command;
}

/** With `showFriendlyErrorStack`, makes the stack of a command's error begin at whoever called `entry`. */
export function startStackAt(command: Command, entry: Method | undefined): void {
  const { errorStack } = command as unknown as { errorStack?: Error };
  if (errorStack && entry) Error.captureStackTrace(errorStack, entry);
}

/** Settles a command that was never sent with the outcome of its copy. */
export function settleWith(command: Command, outcome: Promise<unknown>): void {
  Object.assign(command, { transformReply: (result: unknown) => result });
  outcome.then(command.resolve, (error: Error) => {
    // With `showFriendlyErrorStack`, ioredis rewrites the stack of the error. We put it back,
    // because other calls share `ctx.err`.
    const { stack } = error;
    command.reject(error);
    if (error.stack !== stack) Object.assign(error, { stack });
  });
}

/** Diverts the reply to a command, undecoded. The command itself stays unsettled. */
export function divertReply(command: Command): Promise<unknown> {
  return new Promise((resolve, reject) => Object.assign(command, { resolve, reject }));
}

/** Creates one of the client's scan streams, which fetches its pages from `source`. */
export function createScanStream(
  client: Client,
  name: string,
  args: unknown[],
  source: object,
): Readable {
  const method = methodOf(client, name);
  if (!method) throw new TypeError(`this ioredis client has no ${name}`);
  const createScanStream = internals(client).createScanStream.bind(source);
  return method.apply({ createScanStream }, args) as Readable;
}
