// node run.mjs [--stress | --all] TOOL [ARGUMENT]...
// Runs one of the workspace's tools in its root and on its own Node, after installing them.
// --stress runs the stress tests at full size. --all installs the ORMs too, which are large.
import { runOrExit } from './command.mjs';
import { findPnpm, install, root } from './install.mjs';

const command = process.argv.slice(2);
const option = command[0].startsWith('--') && command.shift();
if (option === '--stress') process.env.STRESS = '1';
process.env.TURBO_TELEMETRY_DISABLED = '1';

await install(option === '--all' ? 'all' : 'workspace');
await runOrExit(await findPnpm(), ['exec', ...command], { cwd: root });
