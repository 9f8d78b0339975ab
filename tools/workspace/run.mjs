// node run.mjs [--stress | --all] TOOL [ARGUMENT]...
// Runs one of the workspace's tools in its root and on its own Node, after installing them.
// --stress runs the stress tests at full size. --all installs the ORMs too, which are large.
import { runOrExit } from './command.mjs';
import { findPnpm, install, root } from './install.mjs';

/**
 * Turbo hashes what follows `--` into every task of a run, so each new test filter would rebuild the
 * dependencies. `turbo run test --filter=a -- retry` therefore becomes two runs: the build, with no
 * such arguments, and then the task alone.
 */
function withBuildApart(command) {
  const [tool, verb, task, ...rest] = command;
  const dashes = rest.indexOf('--');
  if (tool !== 'turbo' || verb !== 'run' || task === 'build' || dashes < 0) return [command];
  const flags = rest.slice(0, dashes);
  return [
    ['turbo', 'run', 'build', ...flags],
    ['turbo', 'run', task, '--only', ...rest],
  ];
}

const command = process.argv.slice(2);
const option = command[0].startsWith('--') && command.shift();
if (option === '--stress') process.env.STRESS = '1';
process.env.TURBO_TELEMETRY_DISABLED = '1';

await install(option === '--all' ? 'all' : 'workspace');
const pnpm = await findPnpm();
for (const step of withBuildApart(command)) await runOrExit(pnpm, ['exec', ...step], { cwd: root });
