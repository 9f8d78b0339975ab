/** What a tracer or an encoding can change: comments, blanks, a last semicolon, and all but ASCII. */
const CHANGEABLE = /\/\*[^]*?(?:\*\/|$)|--.*|[^!-:<-~]/g;

/** A statement as `pg_stat_activity` shows it. */
export interface Shown {
  readonly query: string;
  /** Whether the server may have kept only a part, or nothing. */
  readonly partial: boolean;
}

/** Many statements can be sought among the same backends. */
const stripped = new WeakMap<Shown, string>();

/**
 * A test of whether the server may be showing `text`, which is read on first use. One that is missing
 * may be any statement.
 */
export function shownAs(text: string | undefined): (shown: Shown) => boolean {
  if (text === undefined) return () => true;
  let sought: string | undefined;
  return (shown) => {
    sought ??= text.replace(CHANGEABLE, '');
    let found = stripped.get(shown);
    if (found === undefined) stripped.set(shown, (found = shown.query.replace(CHANGEABLE, '')));
    // The last character may be half of what opens a comment.
    return shown.partial ? sought.startsWith(found.slice(0, -1)) : found === sought;
  };
}
