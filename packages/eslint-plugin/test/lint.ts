import parser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { expect } from 'vitest';
import plugin from '../src/index.ts';

const config = [plugin.configs.recommended, { files: ['**/*.ts'], languageOptions: { parser } }];

export const lint = (code) => new Linter().verify(code, config, 'sample.ts');

const IMPORTS = `
import { all, first, gather, group, map, once, retry, singleflight, sleep } from '@ctx/async';
import { consume } from '@ctx/async/node';
import { background, type CancelContext, type Context, remaining, todo } from '@ctx/core';
import { withCancel, withDeadline, withSignal, withTimeout, withValue } from '@ctx/core';
import { runAsRequest, withShutdown } from '@ctx/core/node';
import { handle } from '@ctx/http';
import { query, rows, withClient } from '@ctx/pg';
import { watch } from '@ctx/redis';
import { transaction } from '@ctx/tx';
`;

/** Lints snippets with one rule. A snippet that imports nothing gets the usual imports. */
export function rule(name) {
  const whole = (code) => (/\b(import|require)\b/.test(code) ? code : IMPORTS + code);
  const reports = (code) => {
    const messages = lint(whole(code));
    expect(messages.filter((message) => message.fatal)).toEqual([]);
    return messages.filter((message) => message.ruleId === `@ctx/${name}`);
  };
  /** The snippet after each fix or suggestion of its one report, which each of them must clear. */
  const mended = (code) => {
    const [{ fix, suggestions = [] }] = reports(code);
    return (fix ? [fix] : suggestions.map((each) => each.fix)).map(({ range, text }) => {
      const result = whole(code).slice(0, range[0]) + text + whole(code).slice(range[1]);
      expect(reports(result)).toEqual([]);
      return result.replace(IMPORTS, '');
    });
  };
  return { reports, mended };
}
