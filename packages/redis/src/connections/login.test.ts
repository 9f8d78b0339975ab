import { ReplyError } from 'ioredis';
import { expect, test } from 'vitest';
import { userIn } from './login.ts';

test.each([
  ['id=3 db=0 user=app redir=-1', 'app'],
  [new ReplyError("NOPERM User app has no permissions to run the 'client|info' command"), 'app'],
  [new ReplyError("NOPERM this user has no permissions to run the 'client|info' command"), null],
  [new ReplyError("ERR unknown command 'client'"), undefined],
])('%s names %s', (reply, user) => {
  expect(userIn(reply)).toBe(user);
});
