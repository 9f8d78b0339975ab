// Runs the suite of each @ctx package that this one depends on. pnpm starts this script with this
// package's own `node`, which the suites and the programs that they spawn then inherit.
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { delimiter } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runOrExit } from '../workspace/command.mjs';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));
const { node, ...packages } = JSON.parse(readFileSync(at('package.json'), 'utf8')).devDependencies;
assert.equal(process.versions.node, node, 'run this with `npm run test:oldest-node`');

// Some tests spawn TypeScript programs, which this Node runs only behind a flag.
const NODE_OPTIONS = '--experimental-strip-types --disable-warning=ExperimentalWarning';
// The workspace's tools, such as tsc, come last, so that its own `node` is not found first.
const PATH = [process.env.PATH, at('../../node_modules/.bin')].join(delimiter);
const vitest = at('../../node_modules/vitest/vitest.mjs');

for (const name of Object.keys(packages)) {
  await runOrExit(process.execPath, [vitest, 'run'], {
    cwd: at(`../../packages/${name.replace('@ctx/', '')}`),
    env: { ...process.env, NODE_OPTIONS, PATH },
  });
}
