// Copies the working tree into a git repository outside the checkout, and packs the libraries there.
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pnpm, root, run } from './shell.ts';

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
    await pnpm(repo, 'run', 'pack:libraries');
  } catch (error) {
    cleanUp();
    throw error;
  }
  project.provide('scratch', scratch);
  return cleanUp;
}
