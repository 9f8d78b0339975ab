import { throwBadArgument } from './bad-argument.ts';

/** Milliseconds, or numbers with units: `"250ms"`, `"1.5s"`, `"1h30m"`. */
export type Duration = number | string;

const NANOSECONDS = { ns: 1, us: 1e3, µs: 1e3, μs: 1e3, ms: 1e6, s: 1e9, m: 6e10, h: 3.6e12 };
const TERM = /(\d+(?:\.\d*)?|\.\d+)([nuµμm]?s|m|h)/gy;
// The limit is that of Go, which counts nanoseconds in 64 signed bits: about 292 years.
const MAX_DURATION_MS = 2 ** 63 / 1e6;
/** A round number just under `MAX_DURATION_MS`, which is safe to round and format. */
export const MAX_PRINTABLE_MS = 9e12;

/**
 * Reads a duration as milliseconds. Text is one or more numbers, each with a unit: `ns`, `us`,
 * `µs`, `ms`, `s`, `m` and `h`. A number is returned as it is, so any `Duration` can be passed.
 *
 * @example parseDuration('1m30s') // 90000
 * @throws RangeError for NaN, malformed text and text past 292 years, TypeError for other types.
 */
export function parseDuration(text: Duration): number {
  if (typeof text === 'number' && !Number.isNaN(text)) return text;
  const expected = 'a duration such as 250, "1.5s" or "1h30m"';
  if (typeof text !== 'string') {
    throwBadArgument(expected, text, typeof text === 'number' ? RangeError : TypeError);
  }
  const terms = text.replace(/^[+-]/, '');
  if (terms === '0') return 0;
  let nanoseconds = 0;
  const rest = terms.replace(TERM, (_, amount: string, unit: keyof typeof NANOSECONDS) => {
    nanoseconds += Math.round(Number(amount) * NANOSECONDS[unit]);
    return '';
  });
  const ms = nanoseconds / 1e6;
  if (/^[\d.]+$/.test(rest) && /\d$/.test(terms)) {
    // A number without a unit is most often milliseconds from an environment variable.
    const hint = /^\d{1,16}(\.\d{1,6})?$/.test(terms)
      ? `. For milliseconds, write "${text}ms"`
      : '';
    throwBadArgument(
      'a duration such as "250ms" or "1.5s"',
      text,
      RangeError,
      `: its unit is missing${hint}`,
    );
  }
  if (!terms || rest || ms > MAX_DURATION_MS) throwBadArgument(expected, text, RangeError);
  return text[0] === '-' ? 0 - ms : ms;
}

/**
 * Writes milliseconds as text that `parseDuration` reads, exact to the nanosecond.
 *
 * @example formatDuration(5_400_000) // '1h30m0s'
 * @throws RangeError for NaN and anything past 292 years, Infinity included.
 */
export function formatDuration(ms: number): string {
  if (typeof ms !== 'number' || !(Math.abs(ms) <= MAX_DURATION_MS)) {
    throwBadArgument(
      'milliseconds such as 1500',
      ms,
      typeof ms === 'number' ? RangeError : TypeError,
    );
  }
  const size = Number(Math.abs(ms).toFixed(6));
  if (!size) return '0s';
  const sign = ms < 0 ? '-' : '';
  if (size < 1e-3) return `${sign}${Math.round(size * 1e6)}ns`;
  if (size < 1) return `${sign}${Math.round(size * 1e6) / 1e3}µs`;
  if (size < 1e3) return `${sign}${size}ms`;
  const hours = size < 3.6e6 ? '' : `${Math.floor(size / 3.6e6)}h`;
  const minutes = size < 6e4 ? '' : `${Math.floor(size / 6e4) % 60}m`;
  const seconds = ((size % 6e4) / 1e3).toFixed(9).replace(/\.?0+$/, '');
  return `${sign}${hours}${minutes}${seconds}s`;
}

/** Formats a length of time for a log, to a tenth of a millisecond. Clamps it rather than throwing. */
export function formatRounded(ms: number): string {
  return formatDuration(Math.round(Math.min(Math.max(ms, 0), MAX_PRINTABLE_MS) * 10) / 10);
}
