// Mends the flaws of vega-datasets' movies.json.

const highBytes = Uint8Array.from({ length: 128 }, (_, index) => 128 + index);
// `stream` avoids a shortcut in some Node versions, which reads Windows-1252 as Latin-1.
const letters = (encoding: string) => new TextDecoder(encoding).decode(highBytes, { stream: true });

const NEWEST_YEAR = 2011;
const LAST_YEAR_WITHOUT_DAYS = 1992;

/** The file's Windows-1252 text was once read as Mac Roman, which made "Amélie" into "AmÈlie". */
export function mendText(text: string): string {
  return text
    .replace(/[^ -~]/g, (letter) => {
      return letters('windows-1252')[letters('macintosh').indexOf(letter)] ?? letter;
    })
    .replaceAll('""', '"')
    .replace(/\s+/g, ' ');
}

/** Also turns "Secret, The" into "The Secret". */
export function mendTitle(title: string): string {
  return mendText(title).replace(/^(.*), (The|Les)$/, '$2 $1');
}

/** Takes a date such as "Dec 15 2039". Gives `undefined` if it only stands for "unknown". */
export function mendDate(date: string): string | undefined {
  const day = date.slice(0, -5);
  const year = Number(date.slice(-4));
  // Some years were written with two digits, and read into the wrong century.
  if (year > NEWEST_YEAR) return `${day} ${year - 100}`;
  if (day !== 'Dec 31' || year > LAST_YEAR_WITHOUT_DAYS) return date;
  // A bare year became its first midnight, and a time zone moved that into the year before.
  // No date at all became time zero in the same way.
  return year === 1969 ? undefined : `${year + 1}`;
}
