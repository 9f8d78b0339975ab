// Prevents a job from vanishing without a sign. ioredis resends a command whose reply was lost. A
// resent LPOP would return the second job, and nobody would learn that the first was taken. This
// file recognises the commands that must therefore not be resent.
import type { Command } from 'ioredis';
import { scriptText } from '../driver/build.ts';
import type { Client } from '../driver/ioredis.ts';
import { isScript, isWrite } from './classify.ts';

const POP =
  /^(b?[lrsz]m?pop(min|max|lpush)?|b?[lz]movem?|h?getdel|getset|xreadgroup|x(auto)?claim)$/i;
const REMOVAL = /^(del|unlink|[lsz]rem|zremrangeby\w+|[hx]del|[lx]trim)$/i;
const QUOTED_WORD = /["'](\w+)["']/g;
/** Matches a `redis.call` whose command is computed, and not a string literal. */
const COMPUTED_CALL = /call\s*\((?!\s*["']\w+["']\s*[,)])/;

/**
 * Whether `commands` may return the data that they remove, so that a lost reply is lost data. They
 * may if one of them is a pop, or if they read a key and then remove from it, as LRANGE and LTRIM
 * do.
 */
export function mayPop(client: Client, commands: readonly Command[]): boolean {
  const read = new Set<string>();
  return commands.some((command) => {
    const { name, args } = command;
    const key = String(args[0] as string);
    if (!isWrite(command)) return void read.add(key);
    if (isScript(command)) return scriptMayPop(client, command);
    if (!REMOVAL.test(name)) return POP.test(name);
    return args.some((arg) => read.has(String(arg as string)));
  });
}

/**
 * Judges a script by the commands that its text names, as if they all used one key. A script whose
 * commands cannot be read counts as a pop.
 */
function scriptMayPop(client: Client, script: Command): boolean {
  const text = scriptText(client, script);
  if (text === undefined || COMPUTED_CALL.test(text)) return true;
  const named = Array.from(text.matchAll(QUOTED_WORD), ([, name]) => ({ name, args: ['key'] }));
  return mayPop(
    client,
    (named as Command[]).filter((command) => !isScript(command)),
  );
}
