import { expect, test } from 'vitest';
import { drivers, useServer } from './rig.ts';
import { configure } from '../src/configure.ts';
import { settingsOf } from '../src/driver/settings.ts';

const rig = useServer();

test('configure keeps what is left out, and changes nothing when it throws', async () => {
  const redis = await rig.connect(drivers[1]);
  configure(redis, { grace: '1.5s' });
  configure(redis, { maxBlocking: 3, grace: undefined });
  for (const [options, message] of [
    [{ grace: -1 }, /grace must be/],
    [{ grace: Infinity }, /grace must be/],
    [{ grace: 'soon' }, /duration/],
    [{ grace: 1, maxBlocking: 0 }, /positive integer/],
    [{ maxBlocking: 1.5 }, /positive integer/],
    [{ maxblocking: 1 }, /unknown option maxblocking/],
    [undefined, /expected options/],
  ]) {
    expect(() => configure(redis, options)).toThrow(message);
  }
  expect(settingsOf(redis)).toEqual({ grace: 1500, maxBlocking: 3 });
  expect(() => configure({}, {})).toThrow(/ioredis client/);
});
