import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

function candidates(): string[] {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  const onPath = ['chromium', 'google-chrome', 'chromium-browser'].flatMap((name) =>
    PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const macOs = ['Google Chrome', 'Chromium'].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  );
  const windows = [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA].flatMap(
    (folder) => (folder ? join(folder, 'Google/Chrome/Application/chrome.exe') : []),
  );
  return [...onPath, ...macOs, ...windows];
}

/** Playwright's launch options for the installed Chromium or Chrome, kept off the network. */
export function chromiumOptions(): { executablePath: string; args: string[] } {
  const executablePath = process.env.CHROME_PATH || candidates().find((path) => existsSync(path));
  if (!executablePath)
    throw new Error('found no Chromium or Chrome: install one, or set CHROME_PATH');
  const off = ['quic', 'background-networking', 'component-update', 'sync'];
  return { executablePath, args: off.map((feature) => `--disable-${feature}`) };
}
