import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';

export const root = join(import.meta.dirname, '../../..');
export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

// A user's shell: without the workspace's Node and tools, or what its package managers have set.
export const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_|pnpm_|TURBO_(?!CACHE_DIR)|NODE_PATH|NODE_ENV|INIT_CWD)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

/** Runs a program and returns its stdout. A failure shows everything it printed. */
export async function run(cwd, file, args, env = {}) {
  const options = { cwd, env: { ...userEnv, ...env }, maxBuffer: 2 ** 26, timeout: 500_000 };
  try {
    return (await promisify(execFile)(file, args, options)).stdout;
  } catch ({ stdout, stderr, code }) {
    throw new Error(`${[file, ...args].join(' ')} failed (${code}):\n${stdout}\n${stderr}`);
  }
}

export const pnpm = (cwd, ...args) =>
  run(cwd, 'npx', ['-y', readJson(root, 'package.json').packageManager, ...args]);
export const npmInstall = (cwd, ...specs) =>
  run(cwd, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...specs]);

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  }
  return folder;
}
