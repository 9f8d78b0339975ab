export const kinds = ['web', 'image', 'video'] as const;
export type Kind = (typeof kinds)[number];

/** The four stages of the fan-out, each faster at the tail than the one before. */
export const modes = ['sequential', 'concurrent', 'replicated', 'hedged'] as const;
export type Mode = (typeof modes)[number];

export interface Hit {
  title: string;
  snippet: string;
  /** An SVG path on a 24 by 24 grid, and its colour as six hex digits. */
  icon: { path: string; hex: string } | null;
}

/** `null` for a kind that did not answer. */
export type Results = Record<Kind, Hit[] | null>;

/** A backend's reply. `received` repeats what its context carried, to show that it arrived. */
export interface BackendReply {
  hits: Hit[];
  received: { userIp: string | undefined; timeLeftMs: number };
}
