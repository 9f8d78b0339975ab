import { onFreePort } from './free-port.ts';
import { type LocalServer, ServerProcess } from './server-process.ts';
import { libraryEnv, locate } from './system-program.ts';
import { handOver, owner, reachable, writePrivate } from './unprivileged.ts';

/** Starts a real PgBouncer, in transaction mode, in front of a temporary local Postgres. */
export async function startPgBouncer(
  postgres: { port: number },
  settings: Record<string, string | number> = {},
): Promise<LocalServer> {
  const program = await locate({
    names: ['pgbouncer'],
    debian: { name: 'pgbouncer', file: 'usr/sbin/pgbouncer' },
    install: '`brew install pgbouncer`, `dnf install pgbouncer` or `apt-get install pgbouncer`',
  });
  return ServerProcess.start(async (server) => {
    const cwd = server.folder;
    await handOver(cwd);
    const root = program.root && (await reachable(program.root, cwd));
    const file = root ? `${root}/usr/sbin/pgbouncer` : program.file;
    return onFreePort(async (port) => {
      const all = {
        listen_addr: '127.0.0.1',
        listen_port: port,
        unix_socket_dir: '',
        auth_type: 'any',
        pool_mode: 'transaction',
        ...settings,
      };
      const ini = [
        '[databases]',
        `* = host=127.0.0.1 port=${postgres.port} user=postgres`,
        '[pgbouncer]',
        ...Object.entries(all).map(([name, value]) => `${name} = ${value}`),
      ];
      const args = [await writePrivate(cwd, 'pgbouncer.ini', `${ini.join('\n')}\n`)];
      // SIGQUIT exits at once in every version; SIGTERM waits for clients in newer ones.
      const stopSignal = 'SIGQUIT';
      await server.run(
        { ...owner, file, args, cwd, stopSignal, env: libraryEnv(root) },
        /process up/,
      );
      return server.describe(port, `postgres://postgres@127.0.0.1:${port}/postgres`);
    });
  });
}
