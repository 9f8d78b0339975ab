import type { Command } from 'ioredis';
import { scriptText } from '../driver/build.ts';
import type { Client } from '../driver/ioredis.ts';
import { isScript, isWrite } from './classify.ts';

const POP =
  /^(b?[lrsz]m?pop(min|max|lpush)?|b?[lz]movem?|h?getdel|getset|xreadgroup|x(auto)?claim)$/i;
const REMOVAL = /^(del|unlink|[lsz]rem|zremrangeby\w+|[hx]del|[lx]trim)$/i;
const QUOTED_WORD = /["'](\w+)["']/g;
/** A script's call whose command is not spelled out. */
const COMPUTED_CALL = /call\s*\((?!\s*["']\w+["']\s*[,)])/;

/**
 * Whether `commands` may hand over what they remove, so that a lost reply is lost data. They do if
 * one is a pop, or if they read a key and then remove from it, as LRANGE and LTRIM do.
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

/** Judges by the commands that its text names, as if on one key. What cannot be read may pop. */
function scriptMayPop(client: Client, script: Command): boolean {
  const text = scriptText(client, script);
  if (text === undefined || COMPUTED_CALL.test(text)) return true;
  const named = Array.from(text.matchAll(QUOTED_WORD), ([, name]) => ({ name, args: ['key'] }));
  return mayPop(
    client,
    (named as Command[]).filter((command) => !isScript(command)),
  );
}
