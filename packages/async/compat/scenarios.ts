import { createRequire } from 'node:module';

type Scenario = (packages: object, advance: (ms: number) => Promise<unknown>) => Promise<void>;

export const fixture = (name: string) => `${import.meta.dirname}/fixtures/${name}`;

export const scenarios = Object.entries<Scenario>(
  createRequire(import.meta.url)(fixture('scenarios.cjs')),
);

/** What `run.mjs` prints when every scenario passes. */
export const printed = scenarios.map(([name]) => `${name}\n`).join('');
