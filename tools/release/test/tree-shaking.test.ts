import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from './shell.ts';

/** Bundles a program against the checkout's build, and lists the files that the bundler read. */
async function filesOf(contents: string) {
  const { metafile } = await build({
    stdin: { contents, resolveDir: join(root, 'tools/release') },
    bundle: true,
    platform: 'node',
    format: 'esm',
    metafile: true,
    write: false,
  });
  return Object.keys(metafile.inputs).filter((file) => /dist\/adapter[./]/.test(file));
}

test('@ctx/core/adapter adds nothing to a bundle that does not import it', async () => {
  expect(await filesOf(`export * from '@ctx/core'; export * from '@ctx/core/node';`)).toEqual([]);
  expect(await filesOf(`export * from '@ctx/core/adapter';`)).not.toEqual([]);
});

test.each(['fetch', 'pg', 'redis'])(
  '@ctx/%s does not import it, and so loads beside a core that lacks it',
  async (library) => {
    expect(await filesOf(`export * from '@ctx/${library}';`)).toEqual([]);
  },
);
