const LEVELS = ['read uncommitted', 'read committed', 'repeatable read', 'serializable'] as const;

export interface Options {
  /** The server's default when left out. */
  isolation?: (typeof LEVELS)[number] | undefined;
  readOnly?: boolean | undefined;
  /** With `serializable` and `readOnly`, waits for a snapshot that cannot fail to serialize. */
  deferrable?: boolean | undefined;
  /**
   * How often to run the callback again after a serialization failure (40001) or a deadlock (40P01),
   * with jittered pauses inside the deadline. 0 by default.
   */
  retries?: number | undefined;
}

function modeClause(name: string, value: unknown, on: string, off: string): string {
  if (value === undefined) return '';
  if (typeof value !== 'boolean') throw new TypeError(`${name} must be true or false`);
  return value ? on : off;
}

/** Checks `options`, and returns the statement that begins such a transaction. */
export function beginStatement(options: Options | undefined): string {
  if (options === undefined) return 'BEGIN';
  if (typeof options !== 'object' || options === null) {
    throw new TypeError("expected options such as { isolation: 'serializable' }");
  }
  const { isolation, readOnly, deferrable, retries = 0 } = options;
  if (isolation !== undefined && !LEVELS.includes(isolation)) {
    throw new RangeError(`isolation must be one of: ${LEVELS.join(', ')}`);
  }
  if (!(retries >= 0 && (Number.isInteger(retries) || retries === Infinity))) {
    throw new RangeError('retries must be a whole number of at least 0, or Infinity');
  }
  const level = isolation ? ` ISOLATION LEVEL ${isolation.toUpperCase()}` : '';
  const access = modeClause('readOnly', readOnly, ' READ ONLY', ' READ WRITE');
  return `BEGIN${level}${access}${modeClause('deferrable', deferrable, ' DEFERRABLE', ' NOT DEFERRABLE')}`;
}
