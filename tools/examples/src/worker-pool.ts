// Three workers share a list of jobs. Go: goroutines that range over a `jobs` channel.
import { map, sleep } from '@ctx/async';
import { background, type Context } from '@ctx/core';

let [busy, mostBusy] = [0, 0];

async function square(ctx: Context, job: number): Promise<number> {
  mostBusy = Math.max(mostBusy, ++busy);
  await sleep(ctx, '200ms');
  busy--;
  return job * job;
}

const results: number[] = [];
for await (const result of map(background, [1, 2, 3, 4, 5, 6], square, { concurrency: 3 })) {
  results.push(result);
}
console.log(results.join(' '));
console.log('at most', mostBusy, 'at a time');

// Output:
// 1 4 9 16 25 36
// at most 3 at a time
