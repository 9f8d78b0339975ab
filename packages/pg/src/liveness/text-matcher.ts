// Behind a pooler, a statement can be found in `pg_stat_activity` only by its text. But the text there
// need not be what we sent: a tracer adds comments, an encoding replaces characters, and the server
// truncates it. So both texts are compared without the parts that can change.

/** Matches comments, white space, semicolons, and everything that is not printable ASCII. */
const CHANGEABLE = /\/\*[^]*?(?:\*\/|$)|--.*|[^!-:<-~]/g;

/** A statement's text as `pg_stat_activity` shows it. */
export interface ActivityText {
  readonly query: string;
  /** Whether the server may have kept only the beginning of the text, or none of it. */
  readonly partial: boolean;
}

export type TextMatcher = (shown: ActivityText) => boolean;

/** Each row is stripped only once, although many statements may be compared with it. */
const strippedRows = new WeakMap<ActivityText, string>();

/**
 * Returns a test of whether a row may be showing `text`. An unknown text matches every row. The text
 * is stripped on first use, which without a pooler is never.
 */
export function createTextMatcher(text: string | undefined): TextMatcher {
  if (text === undefined) return () => true;
  let expected: string | undefined;
  return (shown) => {
    expected ??= text.replace(CHANGEABLE, '');
    let actual = strippedRows.get(shown);
    if (actual === undefined) {
      actual = shown.query.replace(CHANGEABLE, '');
      strippedRows.set(shown, actual);
    }
    // The last character of a truncated text is dropped, since it may be half of `/*` or `--`.
    return shown.partial ? expected.startsWith(actual.slice(0, -1)) : actual === expected;
  };
}
