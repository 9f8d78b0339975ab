import { awaitBeforeReturn } from './rules/await-before-return.ts';
import { bindCurrent } from './rules/bind-current.ts';
import { contextFirst } from './rules/context-first.ts';
import { noContextField } from './rules/no-context-field.ts';
import { noLostCancel } from './rules/no-lost-cancel.ts';
import { noOuterContext } from './rules/no-outer-context.ts';
import { noRootContext } from './rules/no-root-context.ts';

// This type has just enough for ESLint's `defineConfig`, so oxlint users need none of ESLint's
// types.
interface Plugin {
  meta: { name: string; namespace: string };
  rules: Record<string, { create(context: unknown): Record<string, () => void> }>;
  configs: {
    recommended: { name: string; plugins: Record<string, object>; rules: Record<string, 'error'> };
  };
}

const all = [
  noLostCancel,
  awaitBeforeReturn,
  contextFirst,
  noContextField,
  noRootContext,
  noOuterContext,
  bindCurrent,
];

export const meta: Plugin['meta'] = { name: '@ctx/eslint-plugin', namespace: '@ctx' };

export const rules: Plugin['rules'] = Object.fromEntries(
  all.map((rule) => [rule.name, rule as unknown as Plugin['rules'][string]]),
);

/** `configs.recommended` turns on every rule, as an error. */
export const configs: Plugin['configs'] = {
  recommended: {
    name: '@ctx/recommended',
    plugins: {},
    rules: Object.fromEntries(all.map(({ name }) => [`@ctx/${name}`, 'error'])),
  },
};

const plugin: Plugin = { meta, rules, configs };
configs.recommended.plugins['@ctx'] = plugin;

export default plugin;
