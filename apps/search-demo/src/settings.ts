import { homedir } from 'node:os';
import { join } from 'node:path';
import { parseDuration } from '@ctx/core';

/** Reads one variable's text, or throws what was expected instead. */
type Parser<T> = (text: string) => T;

function expected(what: string): never {
  throw new RangeError(`expected ${what}`);
}

function between(min: number, max: number, whole = true): Parser<number> {
  return (text) => {
    const value = Number(text);
    if (value >= min && value <= max && (!whole || Number.isInteger(value))) return value;
    return expected(`a ${whole ? 'whole ' : ''}number from ${min} to ${max}`);
  };
}

function oneOf<const T extends string>(...choices: T[]): Parser<T> {
  return (text) =>
    choices.find((choice) => choice === text.toLowerCase()) ??
    expected(`one of ${choices.join(', ')}`);
}

const duration: Parser<number> = (text) => {
  const ms = parseDuration(text);
  return ms > 0 ? ms : expected('a duration above zero');
};

function url(...schemes: string[]): Parser<string> {
  return (text) =>
    !text || (URL.canParse(text) && schemes.some((scheme) => text.startsWith(`${scheme}://`)))
      ? text
      : expected(`a URL that starts with ${schemes[0]}://`);
}

const origins: Parser<string[]> = (text) =>
  (text.match(/[^\s,]+/g) ?? []).map((each) => new URL(url('http', 'https')(each)).origin);

const redisUrl: Parser<string> = (text) => (text === 'off' ? text : url('redis', 'rediss')(text));
const levels = oneOf('trace', 'debug', 'info', 'warn', 'error', 'silent');
const dataHome = process.env.XDG_DATA_HOME || join(homedir(), '.local/share');

/** Each variable's parser, default and meaning. */
const variables = {
  PORT: [between(0, 65_535), '8080', 'Port to listen on; 0 picks a free one'],
  HOST: [String, '127.0.0.1', 'Address to listen on'],
  DATABASE_URL: [String, '', 'Postgres to use; unset starts an embedded one'],
  DATA_DIR: [String, join(dataHome, 'ctx-search-demo'), 'Where the embedded Postgres keeps data'],
  REDIS_URL: [redisUrl, '', 'Redis to use, or "off"; unset starts a local one where it can'],
  ROLE: [oneOf('all', 'frontend', 'backend'), 'all', 'all, frontend or backend'],
  BACKEND_URLS: [origins, '', 'The replicas that ROLE=frontend calls, separated by commas'],
  MAX_TIMEOUT: [duration, '10s', 'Caps the timeout of a search'],
  MAX_IN_FLIGHT: [between(1, 100_000), '100', 'Searches at once; more are answered with 503'],
  HEDGE_DELAY: [duration, '30ms', 'How long hedged mode waits before asking the next replica'],
  SLOW_RATE: [between(0, 1, false), '0.2', 'Share of replica calls that stall; 0 switches it off'],
  SLOW_DELAY: [duration, '400ms', 'How long a stalled call sleeps in its SQL'],
  SLOW_SEED: [String, '1', 'Decides which calls stall'],
  TRUST_PROXY: [between(0, 16), '0', 'How many proxies in front add to X-Forwarded-For'],
  LOG_LEVEL: [levels, 'info', 'trace, debug, info, warn, error or silent'],
} satisfies Record<string, [Parser<unknown>, string, string]>;

export type Settings = {
  readonly [Name in keyof typeof variables]: ReturnType<(typeof variables)[Name][0]>;
};

/** Reads the environment. An empty variable counts as unset. */
export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const entries = Object.entries(variables).map(([name, [parse, fallback]]) => {
    try {
      return [name, parse(env[name]?.trim() || fallback)];
    } catch (cause) {
      // A URL may hold a password.
      const shown = name.includes('URL') ? name : `${name}=${env[name]}`;
      throw new RangeError(`bad ${shown}`, { cause });
    }
  });
  const settings = Object.fromEntries(entries) as Settings;
  if ((settings.ROLE === 'frontend') !== settings.BACKEND_URLS.length > 0) {
    throw new RangeError('ROLE=frontend and BACKEND_URLS go together: set both or neither');
  }
  return settings;
}

export function help(): string {
  const lines = Object.entries(variables).map(
    ([name, [, fallback, meaning]]) =>
      `  ${name.padEnd(15)}${meaning}${fallback && ` (default: ${fallback})`}`,
  );
  return [
    'Usage: search-demo [--help]',
    'Serves a fan-out search that shows cancellation reaching every backend.',
    `Settings come from the environment:\n${lines.join('\n')}`,
  ].join('\n\n');
}
