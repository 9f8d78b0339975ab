import { isPartOfWork } from '../analysis/callbacks.ts';
import { isContext, isLazy, makesChild, makesContext, signalOf } from '../analysis/contexts.ts';
import { resolveCallee } from '../analysis/imports.ts';
import {
  bodyReadOf,
  enclosingLiteral,
  isFetch,
  receiverOf,
  usesOfResult,
} from '../analysis/responses.ts';
import {
  contains,
  declaredFunction,
  enclosingFunction,
  findAncestor,
  is,
  isFunction,
  isReturned,
  keyOf,
  memberOf,
  type Node,
  type NodeOf,
  outermostValue,
  readsOf,
  type SourceCode,
  type Variable,
  variableOf,
} from '../analysis/syntax.ts';
import { defineRule, type Rule } from '../rule.ts';

/** These exports have finished with their context by the time they return. */
const SYNCHRONOUS_EXPORTS = /^(core\.(?!done$|runWith$|runAsRequest$|cancellable$)|async\.group$)/;

export const awaitBeforeReturn: Rule = defineRule(
  'await-before-return',
  {
    description: 'Await a call before returning it from the scope of a `using` context',
    fixable: 'code',
    messages: {
      unawaited:
        '`{{name}}` is cancelled as soon as this returns, while the call is still running. ' +
        'Write `return await`.',
      body:
        '`{{name}}` is cancelled as soon as this returns, before the body of the response is read. ' +
        'Read the body inside this block, or let the caller make the context.',
      lazy:
        '`{{name}}` is cancelled as soon as this returns, before the result is used. ' +
        'Use the result inside this block, or let the caller make the context.',
    },
  },
  ({ sourceCode: source, report }) => {
    const reported = new Set<Node>();

    /**
     * Checks each use of `variable`, which holds the `using` context called `name` or a child of
     * it. `ownerFn` is the function whose `return` cancels that context.
     */
    function check(variable: Variable | undefined, name: string, ownerFn: Node | undefined): void {
      for (const use of readsOf(variable)) {
        if (memberOf(use) && !signalOf(use)) continue;
        const child = childHolding(source, use);
        if (child && child !== variable) check(child, name, ownerFn);

        // A response must not be returned before its body has been read.
        const responses = responsesOf(source, use).filter(
          (each) => enclosingFunction(each) === ownerFn,
        );
        const reads = responses.flatMap((each) => bodyReadOf(each) ?? []);
        for (const response of responses) {
          if (reads.some((read) => isReadBefore(read, response))) continue;
          if (!isReturned(enclosingLiteral(response)) || reported.has(response)) continue;
          report({ node: response, messageId: 'body', data: { name } });
          reported.add(response);
        }

        // A call must not be returned while it is still running.
        const read = reads.find(isReturned);
        const calls = read ? [read] : returnedCalls(source, use, ownerFn);
        const statement =
          calls[0] && findAncestor(calls[0], (ancestor) => is(ancestor, 'ReturnStatement'));
        const result = calls.at(-1);
        if (!statement || !result || reported.has(result) || !isFunction(ownerFn)) continue;
        if (returnsArray(source, result)) continue;
        if (isLazy(source, result)) report({ node: result, messageId: 'lazy', data: { name } });
        else if (
          ownerFn.async ||
          calls.some((call) => isAsync(source, call)) ||
          hasPromiseReturnType(source, ownerFn)
        ) {
          report({
            node: result,
            messageId: 'unawaited',
            data: { name },
            fix: (fixer) => (ownerFn.async ? fixer.insertTextBefore(result, 'await ') : null),
          });
        }
        reported.add(result);
      }
    }

    return {
      'VariableDeclaration[kind=/using$/] > VariableDeclarator'(
        node: NodeOf<'VariableDeclarator'>,
      ) {
        const variable = variableOf(source, node.id);
        if (variable && isContext(source, variable))
          check(variable, variable.name, enclosingFunction(node));
      },
    };
  },
);

/** The uses of the response that is fetched under the context in `use`, also by way of `retry`. */
function responsesOf(source: SourceCode, use: Node): Node[] {
  const call = receiverOf(signalOf(use) ?? use);
  if (!is(call, 'CallExpression')) return [];
  const task = resolveCallee(source, call) === 'async.retry' ? call.arguments[1] : undefined;
  const fetches = isFetch(source, is(task, 'ArrowFunctionExpression') ? task.body : call);
  return fetches ? usesOfResult(source, call) : [];
}

/**
 * Whether every path to `node` has passed `read`, which is so if that is earlier in a block around
 * it.
 */
function isReadBefore(read: Node, node: Node): boolean {
  const block = findAncestor(read, (ancestor) => is(ancestor, 'BlockStatement', 'IfStatement'));
  return !!block && contains(block, node) && read.range[1] <= node.range[0];
}

/** The variable in `const child = withValue(use, …)`. */
function childHolding(source: SourceCode, use: Node): Variable | undefined {
  const call = use.parent;
  if (!call || !makesChild(source, call) || !is(call.parent, 'VariableDeclarator'))
    return undefined;
  return variableOf(source, call.parent.id);
}

/**
 * The calls, innermost first, through which `use` reaches a `return` of `ownerFn` while they may
 * still be running. The list is empty if `use` is awaited on the way, or is not returned as a
 * call's result.
 */
function returnedCalls(source: SourceCode, use: Node, ownerFn: Node | undefined): Node[] {
  const calls: Node[] = [];
  for (let node = use.parent; node && node !== ownerFn; node = node.parent) {
    if (is(node, 'ReturnStatement') && enclosingFunction(node) === ownerFn) {
      const result = calls.at(-1);
      return result && outermostValue(result) === node.argument ? calls : [];
    }
    if (is(node, 'AwaitExpression') && enclosingFunction(node) === ownerFn) break;
    if (isFunction(node) && !isPartOfWork(source, node)) break;
    if (!is(node, 'CallExpression') || makesChild(source, node)) continue;
    if (makesContext(source, node) || isSynchronous(source, node)) break;
    calls.push(node);
  }
  return [];
}

/** Whether `call` is like `items.map(…)`, which gives an array that `await` would not change. */
function returnsArray(source: SourceCode, call: Node): boolean {
  const isMethod =
    is(call, 'CallExpression') && /^(map|flatMap|from)$/.test(keyOf(call.callee) ?? '');
  return isMethod && !resolveCallee(source, call);
}

function hasPromiseReturnType(source: SourceCode, fn: { returnType?: Node | undefined }): boolean {
  return !!fn.returnType && /\b(Promise|Async)/.test(source.getText(fn.returnType));
}

function isSynchronous(source: SourceCode, call: NodeOf<'CallExpression'>): boolean {
  if (SYNCHRONOUS_EXPORTS.test(resolveCallee(source, call) ?? '')) return true;
  if (/^(String|Boolean|JSON\.\w+|(util\.)?inspect)$/.test(source.getText(call.callee)))
    return true;
  const fn = declaredFunction(source, call.callee);
  return !!fn?.returnType && !fn.async && !hasPromiseReturnType(source, fn);
}

function isAsync(source: SourceCode, call: Node): boolean {
  const fn = is(call, 'CallExpression') ? declaredFunction(source, call.callee) : undefined;
  const callee = is(call, 'CallExpression') ? source.getText(call.callee) : '';
  return (
    !!resolveCallee(source, call) ||
    /^fetch$|^Promise\.|\.(then|catch|finally)$/.test(callee) ||
    (!!fn && (fn.async || hasPromiseReturnType(source, fn)))
  );
}
