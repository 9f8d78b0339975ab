import type { IncomingMessage } from 'node:http';
import { formatDuration, parseDuration } from '@ctx/core';
import { LONGEST_STALL_MS, type Mode, modes, type Slow, slowChoices } from '../model.ts';

const LONGEST_QUERY = 512;
const LONGEST_EXPERIMENT_MS = 5000;

export const defaults = { timeout: '1s', mode: 'hedged', stall: '1s' } as const;

export interface SearchInput {
  query: string;
  mode: Mode;
  timeoutMs: number;
  /** Present if the search is an experiment. */
  experiment?: Knobs;
  /** Whether to find out what became of each cancelled call's SQL. */
  verdicts?: true;
}

export interface Knobs {
  /** Without it, the backends stall as they are set up to. */
  slow?: Slow;
  stallMs: number;
  /** Searches with `Promise.race`, and cancels nothing. */
  race: boolean;
}

/** The user's mistake. Its message is shown to them. */
export class BadInput extends Error {}

/** `always` holds what the route or the page asks for, whatever the parameters say. */
export function readInput(
  params: URLSearchParams,
  maxTimeoutMs: number,
  always: { experiment: boolean; verdicts: boolean },
): SearchInput {
  const get = (name: string) => params.get(name)?.trim();
  const query = readQuery(params.get('q') ?? '');
  const mode = readChoice('mode', get('mode') || defaults.mode, modes);
  const timeoutMs = readDuration('timeout', get('timeout') || defaults.timeout);
  const knobs = readKnobs(get('slow'), get('stall'), get('race'));
  const experiment = always.experiment || knobs.race || knobs.slow !== undefined;
  const verdicts = readSwitch('verdicts', get('verdicts')) || always.verdicts || experiment;
  return {
    query,
    mode,
    timeoutMs: Math.min(timeoutMs, longestTimeout(maxTimeoutMs, experiment)),
    ...(experiment && { experiment: knobs }),
    ...(verdicts && { verdicts }),
  };
}

export function longestTimeout(maxTimeoutMs: number, experiment: boolean): number {
  return experiment ? Math.min(maxTimeoutMs, LONGEST_EXPERIMENT_MS) : maxTimeoutMs;
}

/** The searches that `/compare` runs: `input` in each mode, or with ctx and with `Promise.race`. */
export function readComparison(params: URLSearchParams, input: SearchInput): SearchInput[] {
  const by = readChoice('by', params.get('by')?.trim() || 'mode', ['mode', 'race']);
  if (by === 'mode') return modes.map((mode) => ({ ...input, mode }));
  return [false, true].map((race) => ({
    ...input,
    experiment: { stallMs: 0, ...input.experiment, race },
  }));
}

function readKnobs(slow = '', stall = '', race = ''): Knobs {
  if (stall && !slow) throw new BadInput(`stall needs slow, one of ${slowChoices.join(', ')}`);
  const stallMs = slow ? readDuration('stall', stall || defaults.stall) : 0;
  if (stallMs > LONGEST_STALL_MS) {
    throw new BadInput(`stall ${quote(stall)} is longer than ${formatDuration(LONGEST_STALL_MS)}`);
  }
  return {
    ...(slow && { slow: readChoice('slow', slow, slowChoices) }),
    stallMs,
    race: readSwitch('race', race),
  };
}

function readQuery(typed: string): string {
  if (Array.from(typed).length > LONGEST_QUERY) {
    throw new BadInput(`q is longer than ${LONGEST_QUERY} characters`);
  }
  const query = typed.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  if (!query) throw new BadInput('q is missing: type something to search for');
  return query;
}

function readChoice<const T extends string>(name: string, typed: string, choices: readonly T[]): T {
  const choice = choices.find((each) => each === typed.toLowerCase());
  if (!choice) throw new BadInput(`${name} ${quote(typed)} is not one of ${choices.join(', ')}`);
  return choice;
}

function readSwitch(name: string, typed = ''): boolean {
  if (/^(on|true|1)$/i.test(typed)) return true;
  if (/^(off|false|0|)$/i.test(typed)) return false;
  throw new BadInput(`${name} ${quote(typed)} is not one of on, off`);
}

function readDuration(name: string, typed: string): number {
  // Spaces go, except between two numbers: "1 5s" is a mistake, not 15 seconds.
  const text = typed
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/(?<![\d.]) | (?![\d.])/g, '');
  if (/^[\d.]{1,12}$/.test(text) && Number(text) > 0) {
    throw new BadInput(`${name} ${quote(typed)} is missing a unit: try ${text}ms or ${text}s`);
  }
  if (text.startsWith('-')) throw new BadInput(`${name} ${quote(typed)} is negative`);
  try {
    return parseDuration(text);
  } catch {
    throw new BadInput(`${name} ${quote(typed)} is not a duration such as 250ms or 1.5s`);
  }
}

function quote(typed: string): string {
  return JSON.stringify(typed.slice(0, 40));
}

/** The user's address. Each trusted proxy vouches for one more entry of X-Forwarded-For. */
export function clientAddress(req: IncomingMessage, trustedProxies: number): string | undefined {
  const forwarded = String(req.headers['x-forwarded-for'] ?? '').match(/[^\s,]+/g) ?? [];
  const hops = [...forwarded, req.socket.remoteAddress];
  return hops[Math.max(0, hops.length - 1 - trustedProxies)];
}
