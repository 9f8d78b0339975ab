import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

const prose = (path) => readFileSync(path, 'utf8').replace(/```[^]*?```/g, '');

const anchors = (path) =>
  (prose(path).match(/(?<=^#+ ).*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

/** The relative links on a page that lead to no file or heading within `folder`. */
export function deadLinks(folder, page) {
  const text = prose(join(folder, page));
  const targets = [...text.matchAll(/]\(([^)]*)\)/g), ...text.matchAll(/^\[[^\]]+]: +(\S+)/gm)];
  return targets
    .map(([, target]) => target)
    .filter((target) => {
      if (/^https?:/.test(target)) return false;
      const [file, anchor] = target.split('#');
      const path = file ? join(folder, dirname(page), file) : join(folder, page);
      if (relative(folder, path).startsWith('..') || !existsSync(path)) return true;
      return Boolean(anchor) && !anchors(path).includes(anchor);
    })
    .map((target) => `${page}: ${target}`);
}

/** The files that a page names by their path in the repository, such as `docs/limits.md`. */
export const namedPaths = (path) =>
  prose(path).match(/(?<=`)(docs|packages|tools|apps)\/[\w./-]+(?=`)/g) ?? [];
