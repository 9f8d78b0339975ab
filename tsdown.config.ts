// Builds the published package in the working directory. Its `exports` name the entry points:
// `./dist/x.js` comes from `src/x.ts`.
import { readFileSync } from 'node:fs';
import { defineConfig, type Rolldown, type UserConfig } from 'tsdown';

const manifest: { exports: Record<string, string | { default: string }> } = JSON.parse(
  readFileSync('package.json', 'utf8'),
);
const entry = Object.values(manifest.exports).flatMap((target) =>
  typeof target === 'string' ? [] : target.default.replace(/^\.\/dist\/(.+)\.js$/, 'src/$1.ts'),
);

/**
 * Gives each entry point CommonJS types that re-export its ES module types. A second copy would
 * make a class from `require` differ from the same class from `import`, though Node loads only one.
 */
const commonJsTypes: Rolldown.Plugin = {
  name: 'commonjs-types',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type !== 'chunk' || !chunk.isEntry || !chunk.fileName.endsWith('.js')) continue;
      const from = `'./${chunk.fileName.split('/').at(-1)}'`;
      // `*` leaves out a default export. Beside one, attw looks for the other names too.
      const named = chunk.exports.includes('default') ? [`{ ${chunk.exports.join(', ')} }`] : [];
      const lists = ['*', ...named];
      const note = '// @ts-ignore "module": "node16" does not know that require() can load this.';
      this.emitFile({
        type: 'asset',
        fileName: chunk.fileName.replace(/\.js$/, '.d.cts'),
        source: lists.map((list) => `${note}\nexport ${list} from ${from};\n`).join(''),
      });
    }
  },
};

const shared: UserConfig = {
  cwd: process.cwd(),
  entry,
  tsconfig: 'tsconfig.build.json',
  target: 'es2023',
  fixedExtension: false,
  // A file for each source file: entry points share their state, and bundlers drop unused files.
  unbundle: true,
  root: 'src',
  sourcemap: true,
  // Workspace devDependencies (@ctx/internals) are inlined. Any other import must be declared.
  deps: { onlyBundle: [] },
  treeshake: { moduleSideEffects: false },
  report: false,
  suppressWarnings: 'TypeScript Go is experimental',
  failOnWarn: true,
  // A slow machine is no reason to warn.
  checks: { legacyCjs: false, bundlerTimings: false },
};

export default defineConfig([
  { ...shared, format: 'esm', dts: true, plugins: [commonJsTypes] },
  {
    ...shared,
    format: 'cjs',
    dts: false,
    cjsDefault: false,
    outputOptions: { esModule: true },
  },
]);
