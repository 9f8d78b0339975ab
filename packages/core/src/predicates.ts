// By the time an application catches `ctx.err`, an ORM or HTTP client has often wrapped it, and it
// may come from another copy of this package. `instanceof` would miss both, so these predicates
// search the nested errors for a mark.
import { COPIED_KIND, causesOf, KIND, membersOf } from '@ctx/protocol';

type ErrorLike = Partial<Record<string | typeof KIND, unknown>>;

/** Returns `'canceled'` or `'deadline'` if `error` is a context's error, or a copy of one. */
function contextErrorKind(error: ErrorLike): unknown {
  const kind = error[KIND] ?? error[COPIED_KIND];
  return kind === 'unknown' ? undefined : kind;
}

/**
 * Whether `test` returns true for `root` or an error nested in it. When `test` returns false, the
 * errors inside that one are skipped; when it returns `undefined`, they are searched.
 */
function someNested(root: unknown, test: (error: ErrorLike) => boolean | undefined): boolean {
  const found = new Set([root]);
  for (const each of found) {
    const error = each as ErrorLike;
    try {
      if (!error) continue;
      const verdict = test(error);
      if (verdict) return true;
      if (verdict === false) continue;
      for (const cause of causesOf(error)) found.add(cause);
      for (const member of membersOf(error)) found.add(member);
    } catch {
      // The caller is handling an error, which a getter that throws must not replace.
    }
  }
  return false;
}

function hasKind(error: unknown, kind: string): boolean {
  // The search stops at a context's error: a cancel whose cause is a deadline is still a cancel.
  return someNested(error, (each) =>
    contextErrorKind(each) ? contextErrorKind(each) === kind : undefined,
  );
}

function hasContextError(error: unknown): boolean {
  return someNested(error, (each) => !!contextErrorKind(each) || undefined);
}

/** Whether `error` holds a context's error, and aggregates no failure that does not. */
export function hasOnlyContextErrors(error: unknown): boolean {
  const hasOtherMember = (each: ErrorLike): boolean | undefined =>
    contextErrorKind(each) ? false : !membersOf(each).every(hasContextError) || undefined;
  return hasContextError(error) && !someNested(error, hasOtherMember);
}

/** Whether `test` is true of each context's error in `error`. Their causes are not searched. */
export function everyContextError(error: unknown, test: (each: ErrorLike) => boolean): boolean {
  return !someNested(error, (each) => (contextErrorKind(each) ? !test(each) : undefined));
}

/** Whether `test` is true of the first causes of `error`: those in it that wrap no other error. */
export function everyRootCause(error: unknown, test: (each: ErrorLike) => boolean): boolean {
  let hasPassed = false;
  const hasFailed = someNested(error, (each) => {
    if ([...causesOf(each), ...membersOf(each)].some(Boolean)) return undefined;
    hasPassed = test(each);
    return !hasPassed;
  });
  return hasPassed && !hasFailed;
}

/**
 * Whether `error` is a context's cancellation, or holds one: as its `cause`, in an `AggregateError`
 * or `SuppressedError`, or in an error from TypeORM, Sequelize, MikroORM, axios or got.
 */
export function isCanceled(error: unknown): boolean {
  return hasKind(error, 'canceled');
}

/** Whether `error` is a passed deadline, or holds one. Looks where `isCanceled` does. */
export function isDeadlineExceeded(error: unknown): boolean {
  return hasKind(error, 'deadline');
}

/**
 * Whether `error` is an `OutcomeUnknownError`, or holds one at any depth: some work may have taken
 * effect, so repeating it may do it twice. Test this first, as the other two can be true as well.
 */
export function isOutcomeUnknown(error: unknown): boolean {
  return someNested(
    error,
    (each) => each.name === 'OutcomeUnknownError' || each[COPIED_KIND] === 'unknown' || undefined,
  );
}
