import { resolveCallee, resolveImport } from './imports.ts';
import {
  callOf,
  enclosingFunction,
  type FunctionNode,
  is,
  keyOf,
  type Node,
  type NodeOf,
  outermostValue,
  parametersOf,
  type SourceCode,
  unwrap,
  variableOf,
} from './syntax.ts';

/**
 * The argument positions at which each function takes a callback that gets a context of its own.
 */
const CALLBACK_POSITIONS: Partial<Record<string, number[]>> = {
  'async.consume': [1, 2],
  'async.map': [1, 2],
  'async.once': [0],
  'async.retry': [1],
  'async.singleflight': [0],
  'core.runAsRequest': [1],
  'http.handle': [0],
  'pg.withClient': [2],
  'redis.watch': [3],
  'tx.transaction': [2],
};
/** These functions take a list of such callbacks. */
const TASK_LIST_EXPORTS = ['async.all', 'async.first', 'async.gather'];

/** A call that passes its callback a context of its own, as `retry(ctx, (ctx) => …)` does. */
export interface ContextProvider {
  /** The name of the called function, such as `'transaction'`. */
  name: string;
  /** The context that the callback's own is derived from, as written in the call. */
  outer: Node | undefined;
}

/**
 * Finds the call that passes `fn` a context as its first argument, directly or in a list of tasks.
 */
export function providerOf(source: SourceCode, fn: FunctionNode): ContextProvider | undefined {
  const direct = callOf(fn);
  const { call, index } = callOf(enclosingList(fn) ?? fn) ?? direct ?? {};
  if (!call || index === undefined) return undefined;
  const name = resolveImport(source, call.callee) ?? '';
  const providesContext =
    direct?.call === call
      ? CALLBACK_POSITIONS[name]?.includes(index)
      : TASK_LIST_EXPORTS.includes(name);
  if (providesContext)
    return { name: name.replace(/.*\./, ''), outer: index ? call.arguments[0] : undefined };
  return direct?.call === call ? methodProviderOf(source, call) : undefined;
}

/** Recognises `group.go(fn)`, `tx.onCommit(fn)` and `tx.onRollback(fn)`. */
function methodProviderOf(
  source: SourceCode,
  call: NodeOf<'CallExpression'>,
): ContextProvider | undefined {
  const callee = unwrap(call.callee);
  if (!is(callee, 'MemberExpression')) return undefined;
  const name = keyOf(callee);
  const definition = variableOf(source, callee.object)?.defs[0];
  const owner: Node | undefined = definition?.node;
  if (name === 'go' && is(owner, 'VariableDeclarator') && owner.init) {
    const made = unwrap(owner.init);
    if (!is(made, 'CallExpression') || resolveCallee(source, made) !== 'async.group')
      return undefined;
    return { name, outer: made.arguments[0] };
  }
  const isHook =
    (name === 'onCommit' || name === 'onRollback') &&
    is(owner, 'ArrowFunctionExpression', 'FunctionExpression') &&
    parametersOf(owner)[1] === definition?.name &&
    providerOf(source, owner)?.name === 'transaction';
  return isHook ? { name, outer: undefined } : undefined;
}

/** The list that holds `node`: an array literal, or `items.map(() => node)`, also when spread. */
function enclosingList(node: Node): Node | undefined {
  const { parent } = outermostValue(node);
  let list: Node | undefined;
  if (is(parent, 'ArrayExpression')) list = parent;
  else if (is(parent, 'ArrowFunctionExpression', 'ReturnStatement')) {
    const maker = is(parent, 'ReturnStatement') ? enclosingFunction(parent) : parent;
    const call = maker && callOf(maker)?.call;
    if (['map', 'from'].includes(keyOf(call?.callee) ?? '')) list = call;
  }
  return is(list?.parent, 'SpreadElement') ? list.parent.parent : list;
}

/** These methods run their callback as part of the expression that calls them. */
const INLINE_CALLBACK_METHODS = ['map', 'flatMap', 'forEach', 'from', 'reduce', 'then', 'catch'];

/** Whether `fn` is part of the work around it, rather than kept to be called at some other time. */
export function isPartOfWork(source: SourceCode, fn: FunctionNode): boolean {
  return (
    !!providerOf(source, fn)?.outer ||
    INLINE_CALLBACK_METHODS.includes(keyOf(callOf(fn)?.call.callee) ?? '')
  );
}
