import type { IncomingMessage } from 'node:http';
import { parseDuration } from '@ctx/core';
import { type Mode, modes } from '../model.ts';

const LONGEST_QUERY = 512;

export const defaults = { timeout: '1s', mode: 'hedged' } as const;

export interface SearchInput {
  query: string;
  mode: Mode;
  timeoutMs: number;
}

/** The user's mistake. Its message is shown to them. */
export class BadInput extends Error {}

export function readInput(params: URLSearchParams, maxTimeoutMs: number): SearchInput {
  return {
    query: readQuery(params.get('q') ?? ''),
    mode: readMode(params.get('mode')?.trim() || defaults.mode),
    timeoutMs: Math.min(
      readTimeout(params.get('timeout')?.trim() || defaults.timeout),
      maxTimeoutMs,
    ),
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

function readMode(typed: string): Mode {
  const mode = modes.find((each) => each === typed.toLowerCase());
  if (!mode) throw new BadInput(`mode ${quote(typed)} is not one of ${modes.join(', ')}`);
  return mode;
}

function readTimeout(typed: string): number {
  // Spaces go, except between two numbers: "1 5s" is a mistake, not 15 seconds.
  const text = typed
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/(?<![\d.]) | (?![\d.])/g, '');
  if (/^[\d.]{1,12}$/.test(text) && Number(text) > 0) {
    throw new BadInput(`timeout ${quote(typed)} is missing a unit: try ${text}ms or ${text}s`);
  }
  if (text.startsWith('-')) throw new BadInput(`timeout ${quote(typed)} is negative`);
  try {
    return parseDuration(text);
  } catch {
    throw new BadInput(`timeout ${quote(typed)} is not a duration such as 250ms or 1.5s`);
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
