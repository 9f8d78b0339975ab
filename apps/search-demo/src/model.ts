import type { Cut } from '@ctx/core';

export const kinds = ['web', 'image', 'video'] as const;
export type Kind = (typeof kinds)[number];

/** The four stages of the fan-out, each faster at the tail than the one before. */
export const modes = ['sequential', 'concurrent', 'replicated', 'hedged'] as const;
export type Mode = (typeof modes)[number];

/** Which replicas an experiment stalls. `first` is the one that each kind asks first. */
export const slowChoices = ['none', 'first', 'video', 'all'] as const;
export type Slow = (typeof slowChoices)[number];

export const LONGEST_STALL_MS = 2000;

export interface Hit {
  title: string;
  snippet: string;
  /** An SVG path on a 24 by 24 grid, and its colour as six hex digits. */
  icon: { path: string; hex: string } | null;
}

/** `null` for a kind that did not answer. */
export type Results = Record<Kind, Hit[] | null>;

/** What became of one call's SQL, as its replica saw it. */
export interface SqlReport {
  /** A `Cut`'s outcome if the call was cancelled. `unreceived`: the call never arrived. */
  outcome: 'completed' | 'failed' | 'unreceived' | Cut['outcome'];
  /** What the query was doing when the cancel came. */
  phase?: string;
  /** How long it took, or had taken when the cancel came. */
  elapsedMs: number;
  /** From the cancel to Postgres's verdict. */
  delayMs: number;
}

/** A backend's reply. `received` repeats what its context carried, to show that it arrived. */
export interface BackendReply {
  hits: Hit[];
  sql: SqlReport;
  received: { userIp: string | undefined; timeLeftMs: number };
}

/** Milliseconds as the demo reports them: to a tenth. */
export function rounded(ms: number): number {
  return Math.round(ms * 10) / 10;
}
