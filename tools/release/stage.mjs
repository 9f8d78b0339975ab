// The root package's `prepare` step. npm installs only the root package from a git URL or tarball,
// so the built demo and the workspace packages it needs are copied into it, under dist/.
// Plain JavaScript, because it runs on the user's own Node.
import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, rmSync } from 'node:fs';

const manifest = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  // npm's settings for this install, such as --global or --omit, must not reach the build.
  const inherited = /^npm_config_(global|prefix|location|omit|dry_run|force)$/i;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !inherited.test(name)),
  );
  execFileSync('npm', ['run', 'build'], { env: { ...env, CI: 'true' }, stdio: ['ignore', 2, 2] });

  const demo = 'apps/search-demo';
  const needed = Object.keys(manifest(demo).dependencies).filter((name) =>
    name.startsWith('@ctx/'),
  );
  rmSync('dist', { recursive: true, force: true });
  for (const folder of [demo, ...needed.map((name) => `${demo}/node_modules/${name}`)]) {
    for (const entry of ['package.json', 'dist', ...(folder === demo ? ['migrations'] : [])]) {
      const copy = `dist/node_modules/${manifest(folder).name}/${entry}`;
      cpSync(`${folder}/${entry}`, copy, {
        recursive: true,
        filter: (path) => !/\.(map|ts|tsbuildinfo)$/.test(path),
      });
    }
  }
}
