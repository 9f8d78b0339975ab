// Jobs that no peer has. As in core-contenders.ts, each returns a count that the harness checks.
import { all, retry } from '@ctx/async';
import { background, onDone, withCancel, withTimeout } from '@ctx/core';
import { runWith } from '@ctx/core/node';
import { escaped } from './core-contenders.ts';

interface OwnJob {
  job: string;
  label: string;
  run(this: void, n: number): number | Promise<number>;
}

const parent = withCancel(background);
onDone(parent, () => {});
const timed = withCancel(withTimeout(parent, '1h'));

const rowsOf = (length: number) =>
  Array.from({ length }, (_, id) => ({
    id,
    name: `user ${id}`,
    email: `${id}@example.com`,
    age: id % 90,
    score: id / 7,
    isActive: true,
    createdAt: new Date(id),
    note: null,
  }));

/** The same job under `current()`, where each task gets a `current()` of its own. */
function underCurrent({ job, label, run }: OwnJob): OwnJob {
  return {
    job: `${job}, current`,
    label: `${label}, under \`current()\``,
    run: (n) => runWith(timed, () => run(n)),
  };
}

function returning(rows: object[], size: string): OwnJob[] {
  const task = async () => rows;
  return [
    {
      job: `retry ${size}`,
      label: `\`retry\` of a task that returns ${size}`,
      async run(n: number) {
        let returned = 0;
        for (let i = 0; i < n; i++) if ((await retry(timed, task)) === rows) returned++;
        return returned;
      },
    },
    {
      job: `all ${size}`,
      label: `\`all\` of a task that returns ${size}`,
      async run(n: number) {
        let returned = 0;
        for (let i = 0; i < n; i++) if ((await all(timed, [task]))[0] === rows) returned++;
        return returned;
      },
    },
  ];
}

export const ownJobs: OwnJob[] = [
  {
    job: 'err',
    label: 'derive, cancel, read `err`',
    run(n) {
      let errors = 0;
      for (let i = 0; i < n; i++) {
        const child = withCancel(parent);
        child.cancel();
        if ((escaped.child = child.err)) errors++;
      }
      return errors;
    },
  },
  ...returning(rowsOf(1), '1 row'),
  ...returning(rowsOf(1), '1 row').map(underCurrent),
  // A result is inspected up to a limit. Ten rows are just within it, and 1,000 are not looked at.
  ...returning(rowsOf(10), '10 rows'),
  ...returning(rowsOf(1000), '1,000 rows'),
];
