/**
 * How a server reads a backslash in a string. It is an escape if `standard_conforming_strings` is off,
 * which we cannot see, so text that contains `\'` is read both ways.
 */
export type StringSyntax = 'standard' | 'backslash escapes';

const SPACE = /\s+|--[^\n\r]*/y;
const WORD = /[\w\x80-\uffff][\w$\x80-\uffff]*/y;
const DOLLAR_TAG = /\$(?:[a-z_\x80-\uffff][\w\x80-\uffff]*)?\$/iy;

/** Where `pattern` ends if it matches at `from`, and otherwise 0. */
function endOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

/** In Postgres, block comments nest. */
function endOfComment(text: string, from: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = from;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return text.length;
}

function endOfQuoted(text: string, from: number, syntax: StringSyntax): number {
  const quote = text[from];
  for (let at = from + 1; at < text.length; at++) {
    if (text[at] === '\\' && syntax === 'backslash escapes') at++;
    else if (text[at] === quote && text[++at] !== quote) return at;
  }
  return text.length;
}

/**
 * Yields the words of `text` in lower case, and its punctuation, without comments. Every string is
 * given as `'` and every quoted name as `"`, so that their contents are never taken for SQL.
 */
export function* tokens(text: string, syntax: StringSyntax): Generator<string, void> {
  for (let at = 0, end = 0; at < text.length; at = end) {
    const char = text[at] as string;
    if ((char === 'e' || char === 'E') && text[at + 1] === "'") {
      end = endOfQuoted(text, at + 1, 'backslash escapes');
      yield "'";
    } else if ((end = endOf(WORD, text, at))) {
      yield text.slice(at, end).toLowerCase();
    } else if (char === "'" || char === '"') {
      end = endOfQuoted(text, at, char === "'" ? syntax : 'standard');
      yield char;
    } else if (char === '$' && (end = endOf(DOLLAR_TAG, text, at))) {
      const close = text.indexOf(text.slice(at, end), end);
      end = close < 0 ? text.length : close + end - at;
      yield "'";
    } else if (text.startsWith('/*', at)) {
      end = endOfComment(text, at);
    } else if (!(end = endOf(SPACE, text, at))) {
      end = at + 1;
      yield char;
    }
  }
}
