import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { step } from './command.mjs';

export const root = fileURLToPath(new URL('../..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

// What npm was told about the command that started us must not reach the installs below.
const NPM_SETTINGS =
  /^npm_config_(global|prefix|local_prefix|location|omit|dry_run|force|allow_scripts)$/i;
for (const name of Object.keys(process.env)) if (NPM_SETTINGS.test(name)) delete process.env[name];

async function fetchPnpm(folder) {
  mkdirSync(dirname(folder), { recursive: true });
  // Made aside and renamed, so that an interrupted download is never taken for a whole one.
  const draft = mkdtempSync(`${folder}-`);
  const removeDraft = () => rmSync(draft, { recursive: true, force: true });
  process.once('exit', removeDraft);
  writeFileSync(join(draft, 'package.json'), '{}');
  const flags = '--ignore-scripts --include=optional --prefer-offline --no-audit --no-fund';
  // On Windows npm is a batch file, which only a shell can run.
  await step(`Fetching ${packageManager}`, `npm install ${flags} ${packageManager}`, [], {
    cwd: draft,
    shell: true,
  });
  try {
    renameSync(draft, folder);
  } catch (error) {
    // Another command may have finished the same download first.
    if (!existsSync(folder)) throw error;
  }
}

async function locatePnpm() {
  const { npm_config_user_agent: agent = '', npm_execpath: caller = '' } = process.env;
  const pinned = agent.startsWith(`${packageManager.replace('@', '/')} `);
  if (pinned && /^pnpm(\.exe)?$/.test(basename(caller))) return caller;

  const folder = join(root, '.cache', packageManager);
  if (!existsSync(folder)) await fetchPnpm(folder);
  const locator = pathToFileURL(join(folder, 'node_modules/pnpm/native-binary.mjs'));
  const pnpm = (await import(locator.href)).resolveInstalledBinary();
  if (!pnpm) throw new Error(`${packageManager} has no binary for this system`);
  return pnpm;
}

/**
 * The path of the pinned pnpm's native binary, which is also put first on PATH. The `pnpm` package's
 * own command is a placeholder until its install script has run, and turbo cannot spawn that.
 */
export async function findPnpm() {
  const pnpm = await locatePnpm();
  process.env.PATH = `${dirname(pnpm)}${delimiter}${process.env.PATH}`;
  return pnpm;
}

// From least to most. `sign` is a folder that an install of that scope leaves, and no lesser one.
const SCOPES = [
  {
    name: 'demo',
    title: "Installing the demo's dependencies",
    // They are the root package's. Vetting the lockfile would look up every package in it, and is
    // left to the larger installs.
    flags: ['--prod', '--filter=.', '--trust-lockfile'],
  },
  {
    name: 'workspace',
    title: "Installing the workspace's dependencies",
    flags: ['--filter=!@ctx/orms', '--filter=!@ctx/recipes'],
    sign: 'node_modules/turbo',
  },
  {
    name: 'all',
    title: "Installing the workspace's dependencies, with the ORMs and the recipes' libraries",
    flags: [],
    sign: 'tools/orms/node_modules',
  },
];

/** Installs the dependencies of `scope`, unless they are there for the present lockfile. */
export async function install(scope) {
  // Installing less than is there would remove a developer's tools, or leave them out of date.
  const { name, title, flags } = SCOPES.findLast(
    (each) => each.name === scope || (each.sign && existsSync(join(root, each.sign))),
  );
  const lockfile = readFileSync(join(root, 'pnpm-lock.yaml'));
  const state = `${name} ${createHash('sha256').update(lockfile).digest('hex')}`;
  const record = join(root, 'node_modules/.ctx-installed');
  if (existsSync(record) && readFileSync(record, 'utf8') === state) return;

  await step(title, await findPnpm(), ['install', '--yes', ...flags], { cwd: root });
  writeFileSync(record, state);
}
