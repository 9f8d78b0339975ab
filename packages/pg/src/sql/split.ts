import { tokens } from './tokens.ts';

/** The first tokens of a statement, joined by spaces: enough to tell what kind it is. */
export type Head = string;

const HEAD_LENGTH = 5;
const TEXT_AFTER_SEMICOLON = /;\s*[^\s;]/;
const ROUTINE = /^create (?:or replace )?(?:function|procedure) /;

/** The head of each statement in `text`. A lone statement is not read past its head. */
export function split(text: string, backslashEscapes = false): Head[] {
  const alone = !TEXT_AFTER_SEMICOLON.test(text);
  const heads: Head[] = [];
  let head: string[] = [];
  let previous = '';
  // The actions of a rule are in parentheses, and a routine's body is in BEGIN ATOMIC … END.
  let depth = 0;
  let inBody = false;
  for (const token of tokens(text, backslashEscapes)) {
    if (token === ';' && depth === 0 && !inBody) {
      if (head.length > 0) heads.push(head.join(' '));
      head = [];
    } else if (head.length < HEAD_LENGTH) head.push(token);
    else if (alone) break;

    if (token === '(') depth++;
    else if (token === ')') depth--;
    else if (token === 'atomic' && previous === 'begin' && depth === 0) {
      inBody ||= ROUTINE.test(head.join(' '));
    } else if (token === 'end' && (previous === ';' || previous === 'atomic')) inBody = false;
    previous = token;
  }
  if (head.length > 0) heads.push(head.join(' '));
  return heads;
}
