// Three workers race, and the losers are cancelled. Go: `select` over one result channel.
import { first, sleep, type Task } from '@ctx/async';
import { background, type Duration, withTimeout } from '@ctx/core';

function worker(name: string, takes: Duration): Task<string> {
  return async (ctx) => {
    await sleep(ctx, takes);
    return name;
  };
}

const winner = await first(background, [worker('a', '1h'), worker('b', '10ms'), worker('c', '2h')]);
console.log('winner:', winner);

using ctx = withTimeout(background, '20ms');
const tooSlow = [worker('a', '1h'), worker('b', '2h'), worker('c', '3h')];
await first(ctx, tooSlow).catch((error) => console.log('no winner:', error.message));

// The process exits now, because no loser is still sleeping.

// Output:
// winner: b
// no winner: context deadline exceeded
