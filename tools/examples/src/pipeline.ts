// Stages over an endless source. Leaving the loop stops them all. Go: channels and a `done` channel.
import { map } from '@ctx/async';
import { background } from '@ctx/core';

function* naturals(): Generator<number> {
  try {
    for (let n = 1; ; n++) yield n;
  } finally {
    console.log('source closed');
  }
}

const squares = map(background, naturals(), (_ctx, n) => n * n, { concurrency: 4 });
const labels = map(background, squares, (_ctx, square) => `<${square}>`);

for await (const label of labels) {
  console.log(label);
  if (label === '<9>') break;
}

// Output:
// <1>
// <4>
// <9>
// source closed
