/** What a statement does to the transaction around it. */
export type Kind = 'begin' | 'commit' | 'rollback' | 'rollback to' | 'savepoint' | 'plain';

const BLANK = /[\s;]+|--[^\n\r]*/y;
const CONTROL =
  /(?:(begin|start\s+transaction)|(commit|end|prepare\s+transaction)|(savepoint|release)|(?:rollback|abort)(?!\s+prepared)(\s+(?:work\s+|transaction\s+)?to)?)\b/iy;

/** The end of the block comment that starts at `from`. They nest. */
function skipComment(text: string, from: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = from;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return text.length;
}

/** The start of the next word, past spaces, comments and empty statements. */
function skipBlanks(text: string, from: number): number {
  for (let at = from; ; ) {
    BLANK.lastIndex = at;
    if (BLANK.test(text)) at = BLANK.lastIndex;
    else if (text.startsWith('/*', at)) at = skipComment(text, at);
    else return at;
  }
}

/** Judges by the first words of `text`. */
export function kindOf(text: string): Kind {
  CONTROL.lastIndex = skipBlanks(text, 0);
  const match = CONTROL.exec(text);
  if (!match) return 'plain';
  if (match[1]) return 'begin';
  if (match[2]) return 'commit';
  if (match[3]) return 'savepoint';
  return match[4] ? 'rollback to' : 'rollback';
}

/** How many statements there are in `text`, which the server has parsed without error. */
export function countStatements(text: string): number {
  const token =
    /e'[^'\\]*(?:(?:\\.|'')[^'\\]*)*'|'[^']*'|"[^"]*"|(\$(?:[a-z_\P{ASCII}][\w\P{ASCII}]*)?\$).*?\1|[\w$]+|--[^\n\r]*|./isuy;
  let count = 0;
  for (let at = skipBlanks(text, 0); at < text.length; at = skipBlanks(text, at)) {
    count++;
    while (at < text.length && text[at] !== ';') {
      token.lastIndex = at;
      if (text.startsWith('/*', at)) at = skipComment(text, at);
      else at = token.test(text) ? token.lastIndex : text.length;
    }
  }
  return count;
}

const SESSION_LOCK = /advisory_lock/i;
const SESSION_SETTING =
  /(?:^|[;/])\s*(?:set\s+(?!\s|local\b|transaction\b|constraints\b)|listen\b|declare\b|prepare\b)|set_config|\btemp(?:orary)?\s+table/i;

/** Whether `text` may leave something on the connection that a rollback would not remove. */
export function leavesState(text: string, inTransaction: boolean): boolean {
  return SESSION_LOCK.test(text) || (!inTransaction && SESSION_SETTING.test(text));
}
