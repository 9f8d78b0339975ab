import { symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { onFreePort } from './free-port.ts';
import { type LocalServer, ServerProcess } from './server-process.ts';
import { libraryEnv, locate } from './system-program.ts';

export interface RedisOptions {
  /** Further lines of redis.conf. */
  config?: string[];
  /** Runs as a Sentinel. */
  sentinel?: boolean;
}

/** Starts a real Redis, or Valkey, on loopback. It keeps nothing on disk. */
export async function startRedis(options: RedisOptions = {}): Promise<LocalServer> {
  const program = await locate({
    names: ['redis-server', 'valkey-server'],
    debian: { name: 'redis-tools', file: 'usr/bin/redis-check-rdb' },
    install: '`brew install redis`, `dnf install valkey` or `apt-get install redis-server`',
  });
  return ServerProcess.start(async (server) => {
    const cwd = server.folder;
    // Debian ships one binary, which acts by the name it is called with.
    const file = program.root ? join(cwd, 'redis-server') : program.file;
    if (program.root) await symlink(program.file, file);
    return onFreePort(async (port) => {
      const lines = [`port ${port}`, 'bind 127.0.0.1', 'save ""', ...(options.config ?? [])];
      await writeFile(join(cwd, 'redis.conf'), lines.join('\n'));
      const args = [join(cwd, 'redis.conf'), ...(options.sentinel ? ['--sentinel'] : [])];
      const command = { file, args, cwd, env: libraryEnv(program.root) };
      await server.run(command, /Ready to accept connections|Sentinel ID is/);
      return server.describe(port, `redis://127.0.0.1:${port}`);
    });
  });
}
