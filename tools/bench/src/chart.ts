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
  return svg(title, y + 16, shapes);
}

export interface Line {
  label: string;
  /** One percentage for each step of the horizontal axis, unless that step has none. */
  values: (number | undefined)[];
}

// Lines that coincide stay visible, and tell apart without colour, by their width and dashes.
const STROKES = [
  'stroke="#0b57b8" stroke-width="4"',
  'stroke="#c2410c" stroke-width="2"',
  'stroke="#7c8796" stroke-width="2" stroke-dasharray="6 4"',
];

/** An SVG of titled panels side by side, each with the same three lines from 0 to 100%. */
export function lineChart(
  title: string,
  axis: { label: string; steps: string[] },
  panels: Record<string, Line[]>,
): string {
  const [left, top, bottom, gap] = [52, 92, 252, 36];
  const pitch = (WIDTH - left + gap - 20) / Object.keys(panels).length;
  // Chance can put a value above 100%, where its line would cross the panel's title.
  const yOf = (percent: number) =>
    Math.round(bottom - ((bottom - top) * Math.min(percent, 100)) / 100);
  const shapes = [
    `<text x="12" y="24" font-size="15" font-weight="bold">${title}</text>`,
    `<text x="${WIDTH / 2}" y="${bottom + 42}" text-anchor="middle">${axis.label}</text>`,
    ...[0, 50, 100].map(
      (percent) =>
        `<text x="${left - 8}" y="${yOf(percent) + 4}" text-anchor="end">${percent}%</text>`,
    ),
  ];
  for (const [panel, [heading, lines]] of Object.entries(panels).entries()) {
    const start = Math.round(left + panel * pitch);
    const width = Math.round(pitch - gap);
    const xOf = (step: number) => Math.round(start + (width * step) / (axis.steps.length - 1));
    shapes.push(
      `<text x="${start}" y="${top - 14}" font-weight="bold">${heading}</text>`,
      ...[0, 50, 100].map(
        (percent) => `<path d="M${start} ${yOf(percent)}h${width}" stroke="#dde2e8"/>`,
      ),
      ...axis.steps.map(
        (text, step) =>
          `<text x="${xOf(step)}" y="${bottom + 20}" text-anchor="middle">${text}</text>`,
      ),
    );
    for (const [index, { label, values }] of lines.entries()) {
      const points = values
        .flatMap((value, step) => (value === undefined ? [] : `${xOf(step)},${yOf(value)}`))
        .join(' ');
      shapes.push(`<polyline points="${points}" fill="none" ${STROKES[index]}/>`);
      if (panel > 0) continue;
      const x = 12 + index * 150;
      shapes.push(
        `<path d="M${x} 45h28" ${STROKES[index]}/><text x="${x + 34}" y="49">${label}</text>`,
      );
    }
  }
  return svg(title, bottom + 56, shapes);
}

function svg(title: string, height: number, shapes: string[]): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="13" fill="#1c2430">`,
    `<title>${title}</title><rect width="100%" height="100%" fill="white"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
