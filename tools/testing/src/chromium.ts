import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Playwright's launch options for the Chromium on PATH, kept off the network. */
export function chromiumOptions(): { executablePath: string; args: string[] } {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const executablePath = ['chromium', 'google-chrome', 'chromium-browser']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  if (!executablePath) throw new Error('Chromium is not on PATH: apt-get install chromium');
  const off = ['quic', 'background-networking', 'component-update', 'sync'];
  return { executablePath, args: off.map((feature) => `--disable-${feature}`) };
}
