import { delimiter, join } from 'node:path';
import { npmInstall, userEnv, writeFiles } from './shell.ts';

/** Each supported Node, and the npm to try with it. npm 12 runs no install scripts. */
const npmFor = { '20.19.0': ['npm@10'], 22: [], 24: ['npm@12'] };
export const nodeVersions = Object.keys(npmFor);

export function installRuntimes(scratch) {
  const apple = process.platform === 'darwin' && process.arch === 'arm64';
  const binary = `node-${apple ? 'bin-' : ''}${process.platform}-${process.arch}`;
  return Promise.all(
    nodeVersions.map((version) => {
      const folder = writeFiles(join(scratch, `node-${version}`), { 'package.json': {} });
      return npmInstall(folder, `${binary}@${version}`, ...npmFor[version]);
    }),
  );
}

/** The environment in which `node` is that version, and `npm` the one to try with it. */
export const runtimeEnv = (scratch, version) => ({
  PATH: [join(scratch, `node-${version}/node_modules/.bin`), userEnv.PATH].join(delimiter),
});
