import type { TSESLint } from '@typescript-eslint/utils';

export type Rule = TSESLint.RuleModule<string> & { name: string };

/**
 * Defines a rule without options, linked to its section of the README that is installed with it.
 */
export function defineRule(
  name: string,
  { description, ...meta }: Partial<Rule['meta']> & { description: string },
  create: Rule['create'],
): Rule {
  const url = new URL(`../README.md#${name}`, import.meta.url).href;
  return {
    name,
    meta: { type: 'problem', schema: [], messages: {}, docs: { description, url }, ...meta },
    create,
  };
}
