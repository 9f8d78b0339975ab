import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rename, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

const run = promisify(execFile);
const APT_TIMEOUT_MS = 60_000;

/** A server that no npm package ships. */
export interface SystemProgram {
  /** Its names on PATH, best first. */
  names: string[];
  /** The Debian package that holds it, and its path there. */
  debian: { name: string; file: string };
  /** The command that installs it elsewhere. */
  install: string;
}

/** A program's file name on this system. */
export function executable(name: string): string {
  return process.platform === 'win32' ? `${name}.exe` : name;
}

/** Where `program` is: on PATH, or under `root`, a folder of unpacked Debian packages. */
export async function locate(program: SystemProgram): Promise<{ file: string; root?: string }> {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  const onPath = program.names
    .map(executable)
    .flatMap((name) => folders.map((folder) => join(folder, name)));
  const file = onPath.find((path) => existsSync(path));
  if (file) return { file };

  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'ctx-servers');
  const root = join(cache, program.debian.name);
  try {
    if (!existsSync(root)) await unpack(program.debian.name, cache, root);
  } catch (cause) {
    throw new Error(`${program.names[0]} is not on PATH; install it: ${program.install}`, {
      cause,
    });
  }
  return { file: join(root, program.debian.file), root };
}

/** The environment in which a program unpacked under `root` finds its libraries. */
export function libraryEnv(root: string | undefined): Record<string, string> {
  if (!root) return {};
  const triplet = `${process.arch === 'arm64' ? 'aarch64' : 'x86_64'}-linux-gnu`;
  const folders = ['usr/lib', 'lib'].map((lib) => join(root, lib, triplet));
  return { LD_LIBRARY_PATH: folders.join(delimiter) };
}

/** Unpacks a package and the libraries this machine lacks. Installs nothing, and needs no root. */
async function unpack(name: string, cache: string, root: string): Promise<void> {
  await mkdir(cache, { recursive: true });
  const work = await mkdtemp(join(cache, 'download-'));
  try {
    await mkdir(join(work, 'lists/partial'), { recursive: true });
    const state = [`Dir::State::Lists=${work}/lists`, `Dir::Cache=${work}`, 'Debug::NoLocking=1'];
    const options = [...state, 'APT::Sandbox::User=root', 'Acquire::Retries=0'].flatMap(
      (option) => ['-o', option],
    );
    const apt = (...args: string[]) =>
      run('apt-get', [...options, ...args], { cwd: work, timeout: APT_TIMEOUT_MS });
    await apt('update');
    const plan = await apt('install', '--simulate', '--no-install-recommends', name);
    await apt('download', name, ...(plan.stdout.match(/(?<=^Inst )lib\S+/gm) ?? []));
    for (const file of await readdir(work)) {
      if (file.endsWith('.deb')) await run('dpkg', ['-x', file, 'root'], { cwd: work });
    }
    // Another process may have finished the same download first.
    await rename(join(work, 'root'), root).catch((error: unknown) => {
      if (!existsSync(root)) throw error;
    });
  } finally {
    await rm(work, { recursive: true, force: true });
  }
}
