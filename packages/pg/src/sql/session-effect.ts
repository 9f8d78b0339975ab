// Prevents an interrupted request's session state, such as `SET app.tenant`, from reaching the next
// user of its pooled connection. The server does not report such state, so it is read from the SQL.
import type { Sql } from './sql.ts';
import { type StringSyntax, tokens } from './tokens.ts';

/**
 * What SQL may leave behind on its connection.
 *
 * - `none`: nothing.
 * - `settings`: settings, temporary tables, LISTEN, held cursors or advisory locks. A rollback removes
 *   all of these but the locks.
 * - `lasting`: something that survives a rollback, such as a prepared statement.
 */
export type SessionEffect = 'none' | 'settings' | 'lasting';

const ORDINARY =
  /^(?:\(|select|insert|update|delete|merge|with|values|table|copy|explain|show|lock|truncate|fetch|move|close|notify|set (?:local|transaction|constraints))(?: |$)/;
const TEMPORARY = /^(?:temp|temporary|pg_temp)$/;
/** An UPDATE of this view is a SET. Its name may be quoted, so the whole text is searched. */
const SETTINGS_VIEW = /\bpg_settings\b/i;

/** After one of these words, `name (` is a table and its columns rather than a function call. */
const BEFORE_TABLE = new Set(['into', 'copy', 'as', 'with', 'recursive']);

/** Keywords that a parenthesis can follow, and common built-in functions that leave nothing. */
const HARMLESS = new Set(
  `all and any array as between by case cast conflict copy distinct else except exists explain filter
  from group having in insert intersect join lateral like limit materialized not offset on or over
  returning row select set some stdin stdout then union using values when where with
  abs array_agg avg ceil char coalesce concat count current_setting date_trunc decimal extract floor
  gen_random_uuid generate_series greatest json_agg json_build_array json_build_object jsonb_agg
  jsonb_build_array jsonb_build_object least left length lower max min nextval now nullif numeric
  pg_advisory_xact_lock pg_backend_pid pg_notify pg_sleep pg_try_advisory_xact_lock random rank
  repeat replace right round row_number row_to_json string_agg substring sum timestamp to_char
  to_json to_jsonb to_tsquery to_tsvector trim ts_rank unnest upper varchar
  websearch_to_tsquery`.split(/\s+/),
);

const isName = (token: string): boolean => /^["a-z_\x80-\uffff]/.test(token);

/** Whether the text calls a function that could do anything, or names a temporary table. */
function mayChangeSession(text: string, syntax: StringSyntax): boolean {
  // `name` is the last name, with its schema if it has one, and `before` is the token before that.
  let [before, name] = ['', ''];
  for (const token of tokens(text, syntax)) {
    if (TEMPORARY.test(token)) return true;
    if (token === '(' && isName(name) && !HARMLESS.has(name) && !BEFORE_TABLE.has(before)) {
      return true;
    }
    if (token === '.' || name.endsWith('.')) name += token;
    else [before, name] = [name, token];
  }
  return false;
}

/** Whether the SQL only reads and writes rows, and begins and ends transactions. */
export function isOrdinary({ heads, kinds }: Sql): boolean {
  return heads.every((head, index) => kinds[index] !== 'plain' || ORDINARY.test(head));
}

/** The result is `none` only for ordinary statements that call no function but well-known ones. */
export function sessionEffectOf(sql: Sql): SessionEffect {
  const { text } = sql;
  if (text === undefined) return 'lasting';
  if (!isOrdinary(sql)) return /\bprepare\b/i.test(text) ? 'lasting' : 'settings';
  if (SETTINGS_VIEW.test(text)) return 'settings';
  const isDoubtful =
    mayChangeSession(text, 'standard') ||
    (text.includes("\\'") && mayChangeSession(text, 'backslash escapes'));
  return isDoubtful ? 'settings' : 'none';
}

const CLEAN_UP = /^(?:reset|discard|unlisten|deallocate|drop)(?: |$)/;

/** Whether the SQL seems meant to undo session state, as RESET and `pg_advisory_unlock` are. */
export function looksLikeCleanUp({ text = '', heads }: Sql): boolean {
  return heads.some((head) => CLEAN_UP.test(head)) || /advisory_unlock/i.test(text);
}
