import { type Head, split } from './split.ts';

/** What a statement does to the transaction around it. A `plain` one is no transaction command. */
export type Kind = 'begin' | 'commit' | 'rollback' | 'rollback to' | 'savepoint' | 'plain';

const CONTROL =
  /^(?:(begin|start transaction)|(commit|end|prepare transaction ')|(savepoint|release)|(?:rollback|abort)(?! prepared)((?: work| transaction)? to)?)(?: |$)/;
const EVERYDAY = /^\s*(?:select|insert|update|delete|with)\s/i;
const ONE_PLAIN: readonly Kind[] = ['plain'];
const CLOSING =
  /^(?:(?:commit|end|rollback|abort)(?: work| transaction)?(?: and no chain)?|prepare transaction ')$/;

const CHAINS = / and chain$/;

/** Statements that Postgres runs in one transaction, whatever they call. */
const ATOMIC =
  /^(?:\(|select|insert|update|delete|merge|with|values|table|copy|explain|show|set|reset|lock|truncate|declare|fetch|move|close|prepare|execute|deallocate|listen|unlisten|notify|grant|revoke|comment|refresh)(?: |$)/;
const DDL = /^(?:create|alter|drop) (?!database |tablespace |subscription |system )/;
/** A DO block in PL/pgSQL is atomic too, unless it has one of the words of `WAY_TO_COMMIT`. */
const DO_PLPGSQL = /^\s*do\s+(?:language\s+plpgsql\s+)?\$/i;
const WAY_TO_COMMIT = /\b(?:commit|call|language(?!\s+plpgsql\b)|do(?!\s+(?:nothing|update)\b))\b/i;

function kindOf(head: Head): Kind {
  const match = CONTROL.exec(head);
  if (!match) return 'plain';
  if (match[1]) return 'begin';
  if (match[2]) return 'commit';
  if (match[3]) return 'savepoint';
  return match[4] ? 'rollback to' : 'rollback';
}

const isRollback = (kind: Kind | undefined): boolean =>
  kind === 'rollback' || kind === 'rollback to';

const leavesNoTransaction = (head: Head): boolean =>
  ['commit', 'rollback'].includes(kindOf(head)) && !CHAINS.test(head);

function isAtomic(head: Head, text: string): boolean {
  if (ATOMIC.test(head) || CONTROL.test(head)) return true;
  if (DDL.test(head)) return !/\bconcurrently\b/i.test(text);
  const opening = head.startsWith('do ') ? DO_PLPGSQL.exec(text) : null;
  return opening !== null && !WAY_TO_COMMIT.test(text.slice(opening[0].length));
}

/**
 * What the text of a query proves. The text is parsed on first use, which for most queries is never.
 *
 * A wrong "this cannot commit" would become a false report about a write, so every property errs
 * toward doubt. Text that is missing, or that servers with different settings would split
 * differently, is taken to be able to do anything.
 */
export class Sql {
  readonly text: string | undefined;
  #heads: Head[] | undefined;
  #kinds: readonly Kind[] | undefined;
  #isCountCertain = false;

  /** Works as the constructor does, but shares one parsed instance for a bare BEGIN or COMMIT. */
  static of(text: string | undefined): Sql {
    return (text && text.length <= MAX_SHARED_LENGTH && shared.get(text)) || new Sql(text);
  }

  constructor(text: string | undefined) {
    this.text = text;
  }

  /** The head of each statement. If the text can be split in two ways, both lists are included. */
  get heads(): readonly Head[] {
    if (this.#heads) return this.#heads;
    const { text } = this;
    if (text === undefined) return (this.#heads = ['?']);
    const heads = split(text, 'standard');
    const other = text.includes("\\'") ? split(text, 'backslash escapes') : heads;
    this.#isCountCertain =
      other.length === heads.length && other.every((h, i) => hasSameFirstWord(h, heads[i]));
    return (this.#heads = this.#isCountCertain ? heads : [...heads, ...other]);
  }

  get kinds(): readonly Kind[] {
    if (this.#kinds) return this.#kinds;
    // Transactions and bound clients ask this of every query, so a single ordinary statement, such as
    // a SELECT or an INSERT, is recognised without being split.
    const { text = '' } = this;
    const semicolon = text.indexOf(';');
    const isEveryday = EVERYDAY.test(text) && (semicolon < 0 || semicolon === text.length - 1);
    return (this.#kinds = isEveryday ? ONE_PLAIN : this.heads.map(kindOf));
  }

  /** How many statements there are, if that is certain. */
  get count(): number | undefined {
    const { length } = this.heads;
    return this.#isCountCertain ? length : undefined;
  }

  /** The kind of the statement, if the text is certain to hold only one. */
  get singleKind(): Kind | undefined {
    return this.count === 1 ? this.kinds[0] : undefined;
  }

  /** Whether the text is one well-formed COMMIT or ROLLBACK, after which no transaction is open. */
  get closesTransaction(): boolean {
    const kind = this.kinds[0];
    const mayClose = kind === 'commit' || kind === 'rollback';
    return mayClose && this.count === 1 && CLOSING.test(this.heads[0] as Head);
  }

  /** Whether the text is sure to leave a transaction open, if it starts outside one and succeeds. */
  get leavesTransactionOpen(): boolean {
    const { kinds } = this;
    const begin = kinds === ONE_PLAIN ? -1 : kinds.lastIndexOf('begin');
    return (
      begin >= 0 && this.count !== undefined && !this.heads.slice(begin).some(leavesNoTransaction)
    );
  }

  /** Whether all that the text does is roll back, wholly or to a savepoint. */
  get isOnlyRollback(): boolean {
    const { kinds } = this;
    return isRollback(kinds[0]) && kinds.every((kind) => isRollback(kind) || kind === 'savepoint');
  }

  /**
   * Cancelling a COMMIT can skip replication, and cancelling a savepoint command would abort the
   * transaction around it. So only text with other work in it is cancelled.
   */
  get isCancellable(): boolean {
    return this.kinds.includes('plain');
  }

  get mayEndTransaction(): boolean {
    return this.mayCommitTransaction || this.kinds.includes('rollback');
  }

  /** Whether the text may commit although it starts inside a transaction. */
  get mayCommitTransaction(): boolean {
    const { kinds } = this;
    const rollback = kinds.indexOf('rollback');
    const goesOnOutside = rollback >= 0 && kinds.includes('plain', rollback);
    return this.count === undefined || kinds.includes('commit') || goesOnOutside;
  }

  /** Whether, outside a transaction, a statement may commit a part and go on, as CALL can. */
  get mayCommitMidway(): boolean {
    return !this.heads.every((head) => isAtomic(head, this.text ?? ''));
  }
}

const MAX_SHARED_LENGTH = 'start transaction;'.length;
const shared = new Map(
  ['begin', 'start transaction', 'commit']
    .flatMap((text) => [text, text.toUpperCase()])
    .flatMap((text) => [text, `${text};`])
    .map((text) => [text, new Sql(text)]),
);

function hasSameFirstWord(one: Head, other: Head | undefined): boolean {
  return one.split(' ', 1)[0] === other?.split(' ', 1)[0];
}
