// Module hooks that load the workspace's packages from their TypeScript sources. Node cannot do so
// itself before version 24, nor under node_modules.
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'oxc-transform';

const root = new URL('../../', import.meta.url).href;
const isSource = (url) => url.startsWith(root) && url.endsWith('.ts');

export function resolve(specifier, context, next) {
  const [, name, entry = 'index'] = /^@ctx\/([^/]+)(?:\/(.+))?$/.exec(specifier) ?? [];
  if (!name) return next(specifier, context);
  const url = ['packages', 'tools']
    .map((group) => new URL(`${group}/${name}/src/${entry}.ts`, root))
    .find((file) => existsSync(file));
  return next(url?.href ?? specifier, context);
}

export function load(url, context, next) {
  if (!isSource(url)) return next(url, context);
  const file = fileURLToPath(url);
  // The target turns `using` into calls of a helper from @oxc-project/runtime.
  const { code, errors } = transformSync(file, readFileSync(file, 'utf8'), { target: 'es2023' });
  if (errors.length > 0) throw new SyntaxError(errors[0].codeframe ?? errors[0].message);
  return { format: 'module', source: code, shortCircuit: true };
}
