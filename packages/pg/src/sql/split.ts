import { type StringSyntax, tokens } from './tokens.ts';

/** The first tokens of a statement, joined by spaces: enough to tell what kind it is. */
export type Head = string;

const HEAD_LENGTH = 5;
const TEXT_AFTER_SEMICOLON = /;\s*[^\s;]/;
const ROUTINE = /^create (?:or replace )?(?:function|procedure) /;

/** Returns the head of each statement in `text`. A lone statement is not read past its head. */
export function split(text: string, syntax: StringSyntax): Head[] {
  const isSingle = !TEXT_AFTER_SEMICOLON.test(text);
  const heads: Head[] = [];
  let head: string[] = [];
  let previous = '';
  // A semicolon does not end a statement inside parentheses, where a rule has its actions, or inside
  // BEGIN ATOMIC … END, where a routine has its body.
  let depth = 0;
  let inBody = false;
  for (const token of tokens(text, syntax)) {
    if (token === ';' && depth === 0 && !inBody) {
      if (head.length > 0) heads.push(head.join(' '));
      head = [];
    } else if (head.length < HEAD_LENGTH) head.push(token);
    else if (isSingle) break;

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
