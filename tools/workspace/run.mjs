// node run.mjs [--stress] TOOL [ARGUMENT]...
// Runs one of the workspace's tools in its root and on its own Node, after installing them.
import { runOrExit } from './command.mjs';
import { findPnpm, install, root } from './install.mjs';

const command = process.argv.slice(2);
if (command[0] === '--stress') {
  command.shift();
  process.env.STRESS = '1';
}
process.env.TURBO_TELEMETRY_DISABLED = '1';

await install('workspace');
await runOrExit(await findPnpm(), ['exec', ...command], { cwd: root });
