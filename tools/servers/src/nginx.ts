import { onFreePort } from './free-port.ts';
import { type LocalServer, ServerProcess } from './server-process.ts';
import { libraryEnv, locate } from './system-program.ts';
import { writePrivate } from './unprivileged.ts';

const TEMPORARY_PATHS = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'];

/** Starts a real nginx as a proxy to a loopback port, with its defaults and any `directives`. */
export async function startNginx(
  upstream: { port: number },
  directives = '',
): Promise<LocalServer> {
  const { file, root } = await locate({
    names: ['nginx'],
    debian: { name: 'nginx', file: 'usr/sbin/nginx' },
    install: '`brew install nginx`, `dnf install nginx` or `apt-get install nginx`',
  });
  return ServerProcess.start((server) =>
    onFreePort(async (port) => {
      const cwd = server.folder;
      // One process, so that it stops as one. At this level it logs its event method once it listens.
      const config = `
        daemon off; master_process off; pid nginx.pid; error_log stderr notice;
        events {}
        http {
          access_log off;
          ${TEMPORARY_PATHS.map((name) => `${name}_temp_path ${name};`).join(' ')}
          server {
            listen 127.0.0.1:${port};
            location / { proxy_pass http://127.0.0.1:${upstream.port}; ${directives} }
          }
        }`;
      const args = ['-e', 'stderr', '-p', cwd, '-c', await writePrivate(cwd, 'nginx.conf', config)];
      await server.run(
        { file, args, cwd, stopSignal: 'SIGTERM', env: libraryEnv(root) },
        /event method/,
      );
      return server.describe(port, `http://127.0.0.1:${port}`);
    }),
  );
}
