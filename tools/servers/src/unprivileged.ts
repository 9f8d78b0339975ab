import { spawnSync } from 'node:child_process';
import { chown, cp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

const NOBODY = 65534;

/** Who runs servers that refuse root: `nobody` for root, so no user has to be created. */
export const owner: { uid?: number; gid?: number } =
  process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : {};

export async function handOver(path: string): Promise<void> {
  if (owner.uid) await chown(path, NOBODY, NOBODY);
}

/** Writes a file that only the server's user can read, and returns its path. */
export async function writePrivate(folder: string, name: string, text: string): Promise<string> {
  const path = join(folder, name);
  await writeFile(path, text, { mode: 0o600 });
  await handOver(path);
  return path;
}

/** `installation`, or a copy in `folder` when it lies where the server's user cannot reach it. */
export async function reachable(installation: string, folder: string): Promise<string> {
  if (!owner.uid || spawnSync('test', ['-x', installation], owner).status === 0)
    return installation;
  return copyInstallation(installation, folder);
}

/** A copy of `installation` in `folder`, which we can change and the server's user can read. */
export async function copyInstallation(installation: string, folder: string): Promise<string> {
  const copy = join(folder, 'installation');
  await cp(installation, copy, { recursive: true, verbatimSymlinks: true });
  spawnSync('chmod', ['-R', 'u+w,a+rX', copy]);
  return copy;
}
