import { figure } from './report.ts';

export interface Bar {
  label: string;
  value: number;
  /** Drawn in the accent colour. */
  ours?: boolean;
}

const WIDTH = 680;
const LABELS = 170;
const ROW = 24;

/** An SVG of horizontal bars, in titled groups on one linear scale. */
export function barChart(title: string, unit: string, groups: Record<string, Bar[]>): string {
  const longest = Math.max(
    ...Object.values(groups).flatMap((bars) => bars.map((bar) => bar.value)),
  );
  const shapes = [`<text x="12" y="24" font-size="15" font-weight="bold">${title}</text>`];
  let y = 30;
  for (const [heading, bars] of Object.entries(groups)) {
    if (heading) shapes.push(`<text x="12" y="${(y += ROW)}" font-weight="bold">${heading}</text>`);
    for (const { label, value, ours } of bars) {
      const length = Math.max(1, Math.round(((WIDTH - LABELS - 90) * value) / (longest || 1)));
      y += ROW;
      shapes.push(
        `<text x="${LABELS - 8}" y="${y}" text-anchor="end">${label}</text>`,
        `<rect x="${LABELS}" y="${y - 13}" width="${length}" height="17" fill="${ours ? '#0b57b8' : '#98a2b0'}"/>`,
        `<text x="${LABELS + length + 6}" y="${y}">${figure(value)}${unit}</text>`,
      );
    }
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 16}" font-family="sans-serif" font-size="13" fill="#1c2430">`,
    `<title>${title}</title><rect width="100%" height="100%" fill="white"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
