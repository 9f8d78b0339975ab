import { called, imported } from './imports.ts';
import {
  callOf,
  carrier,
  type FunctionNode,
  functionAround,
  is,
  keyOf,
  type Node,
  type NodeOf,
  parametersOf,
  type Source,
  unwrap,
  variableOf,
} from './syntax.ts';

/** The argument positions at which each function takes a callback that gets a context of its own. */
const CALLBACKS: Partial<Record<string, number[]>> = {
  'async.map': [1, 2],
  'async.once': [0],
  'async.retry': [1],
  'async.singleflight': [0],
  'http.handle': [0],
  'pg.withClient': [2],
  'redis.watch': [3],
  'tx.transaction': [2],
};
const TASK_LISTS = ['async.all', 'async.first', 'async.gather'];

export interface Giver {
  /** Such as `'transaction'`. */
  name: string;
  /** The context that the callback's own is derived from, as written in the call. */
  outer: Node | undefined;
}

/** The call that hands `fn` a context as its first argument. */
export function giverOf(source: Source, fn: FunctionNode): Giver | undefined {
  const direct = callOf(fn);
  const { call, index } = callOf(listAround(fn) ?? fn) ?? direct ?? {};
  if (!call || index === undefined) return undefined;
  const name = imported(source, call.callee) ?? '';
  const takesIt =
    direct?.call === call ? CALLBACKS[name]?.includes(index) : TASK_LISTS.includes(name);
  if (takesIt)
    return { name: name.replace(/.*\./, ''), outer: index ? call.arguments[0] : undefined };
  return direct?.call === call ? methodGiver(source, call) : undefined;
}

/** `group.go(fn)`, `tx.onCommit(fn)` and `tx.onRollback(fn)`. */
function methodGiver(source: Source, call: NodeOf<'CallExpression'>): Giver | undefined {
  const callee = unwrap(call.callee);
  if (!is(callee, 'MemberExpression')) return undefined;
  const name = keyOf(callee);
  const definition = variableOf(source, callee.object)?.defs[0];
  const owner: Node | undefined = definition?.node;
  if (name === 'go' && is(owner, 'VariableDeclarator') && owner.init) {
    const made = unwrap(owner.init);
    if (!is(made, 'CallExpression') || called(source, made) !== 'async.group') return undefined;
    return { name, outer: made.arguments[0] };
  }
  const isHook =
    (name === 'onCommit' || name === 'onRollback') &&
    is(owner, 'ArrowFunctionExpression', 'FunctionExpression') &&
    parametersOf(owner)[1] === definition?.name &&
    giverOf(source, owner)?.name === 'transaction';
  return isHook ? { name, outer: undefined } : undefined;
}

/** The list that holds `node`: an array literal, or `items.map(() => node)`, also when spread. */
function listAround(node: Node): Node | undefined {
  const { parent } = carrier(node);
  let list: Node | undefined;
  if (is(parent, 'ArrayExpression')) list = parent;
  else if (is(parent, 'ArrowFunctionExpression', 'ReturnStatement')) {
    const maker = is(parent, 'ReturnStatement') ? functionAround(parent) : parent;
    const call = maker && callOf(maker)?.call;
    if (['map', 'from'].includes(keyOf(call?.callee) ?? '')) list = call;
  }
  return is(list?.parent, 'SpreadElement') ? list.parent.parent : list;
}

const RUN_AT_ONCE = ['map', 'flatMap', 'forEach', 'from', 'reduce', 'then', 'catch'];

/** Whether `fn` is part of the work around it, rather than kept to be called at some other time. */
export function isPartOfWork(source: Source, fn: FunctionNode): boolean {
  return !!giverOf(source, fn)?.outer || RUN_AT_ONCE.includes(keyOf(callOf(fn)?.call.callee) ?? '');
}
