// Copies the working tree into a git repository outside the checkout, and packs the libraries there
// with npm 12, which runs no install scripts.
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installRuntimes, runtimeEnv } from './runtimes.ts';
import { root, run } from './shell.ts';

export default async function setup(project) {
  const scratch = mkdtempSync(join(tmpdir(), 'ctx-release-'));
  const cleanUp = () => rmSync(scratch, { recursive: true, force: true });
  try {
    const repo = join(scratch, 'repo');
    const listing = await run(root, 'git', [
      'ls-files',
      '-z',
      '--cached',
      '--others',
      '--exclude-standard',
    ]);
    for (const file of listing.split('\0')) {
      if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repo, file));
    }
    const author = [
      '-c',
      'user.name=ctx',
      '-c',
      'user.email=ctx@example.invalid',
      '-c',
      'commit.gpgsign=false',
    ];
    await run(repo, 'git', ['init', '--initial-branch=main']);
    await run(repo, 'git', ['add', '--all']);
    await run(repo, 'git', [...author, 'commit', '--message=Snapshot']);
    await installRuntimes(scratch);
    await run(repo, 'npm', ['run', 'pack:libraries'], runtimeEnv(scratch, '24'));
  } catch (error) {
    cleanUp();
    throw error;
  }
  // The checks that build the same sources again can share the results.
  process.env.TURBO_CACHE_DIR = join(scratch, 'repo/.turbo/cache');
  project.provide('scratch', scratch);
  return cleanUp;
}
