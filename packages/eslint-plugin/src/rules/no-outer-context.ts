import { type ContextProvider, isPartOfWork, providerOf } from '../analysis/callbacks.ts';
import { isAssertion, isContext, makesChild, signalOf } from '../analysis/contexts.ts';
import { resolveCallee, resolveImport } from '../analysis/imports.ts';
import { enclosingLiteral, isFetch, receiverOf, usesOfResult } from '../analysis/responses.ts';
import {
  callOf,
  chainedCallOf,
  contains,
  declaredFunction,
  enclosingFunction,
  findAncestor,
  findVariable,
  type Fix,
  type Fixer,
  type FunctionNode,
  is,
  isAwaited,
  isCleanUp,
  isReturned,
  keyOf,
  type Node,
  type NodeOf,
  parametersOf,
  type SourceCode,
  unwrap,
  unwrapParameter,
  type Variable,
  variableOf,
} from '../analysis/syntax.ts';
import { defineRule, type Rule } from '../rule.ts';

/** These exports start no work, or say that the work is meant to outlive the callback. */
const HARMLESS_EXPORTS = /^core\.(withoutCancel|remaining|throwIfDone|reportCut)$/;

/** These methods put their argument in a collection. */
const STORING_METHODS = /^(add|push|set|unshift)$/;

export const noOuterContext: Rule = defineRule(
  'no-outer-context',
  {
    description: 'Inside a callback that is given a context, use that one',
    hasSuggestions: true,
    messages: {
      outer:
        '`{{giver}}` gives this callback a context of its own, and ends it to stop the work. ' +
        'What is started on `{{name}}` does not stop then.',
      shared:
        '`{{giver}}` shares one run between callers, so when `{{name}}` ends it fails for all ' +
        'of them. Use the context that the callback is given.',
      useInner: "Use the callback's own context.",
    },
  },
  ({ sourceCode: source, report }) => ({
    Identifier(use) {
      if (!startsWork(source, use)) return;
      const variable = variableOf(source, use);
      const declaration = variable?.identifiers[0];
      if (!variable || !declaration || resolveImport(source, use)) return;
      // Look outwards for a callback that has a context of its own, up to where `use` is declared.
      let fn = enclosingFunction(use);
      for (; fn && !contains(fn, declaration); fn = enclosingFunction(fn)) {
        const provider = providerOf(source, fn);
        // Clean-up has to run when the callback's own context has ended.
        if (isCleanUp(use, fn)) return;
        const messageId = provider && messageIdFor(source, provider, variable);
        if (messageId === 'outer' && keepsBody(source, use, fn)) return;
        if (messageId) {
          const callback = fn;
          const fix = (fixer: Fixer): Fix | null =>
            fixWithInnerContext(source, fixer, callback, use);
          const data = { giver: provider.name, name: use.name };
          return report({ node: use, messageId, data, suggest: [{ messageId: 'useInner', fix }] });
        }
        if (provider || !isPartOfWork(source, fn)) return;
      }
    },
  }),
);

function startsWork(source: SourceCode, use: Node): boolean {
  const signal = signalOf(use);
  // A signal in a list, as for `AbortSignal.any`, is only one of several reasons to stop.
  if (signal) return !is(signal.parent, 'ArrayExpression');
  const { call, index } = callOf(use) ?? {};
  if (!call || index !== 0 || isAssertion(source, call)) return false;
  const name = resolveCallee(source, call);
  return name ? !HARMLESS_EXPORTS.test(name) : !readsValue(source, call);
}

/**
 * Whether the call that is given `use` makes a body that leaves `task` other than as its result: it
 * is thrown, or stored. The task's own context would end before that body is read.
 */
function keepsBody(source: SourceCode, use: Node, task: Node): boolean {
  const call = receiverOf(signalOf(use) ?? use);
  if (!call) return false;
  // Other results are stored all the time, and are complete by then.
  const hasBody = isFetch(source, call) || !!signalOf(use);
  return usesOfResult(source, call).some((result) => {
    const value = enclosingLiteral(result);
    const { parent } = value;
    if (
      is(parent, 'NewExpression', 'CallExpression') &&
      findAncestor(value, (ancestor) => is(ancestor, 'ThrowStatement'))
    ) {
      return true;
    }
    if (is(parent, 'ThrowStatement')) return true;
    if (!hasBody && keyOf(result) !== 'body') return false;
    if (!is(parent, 'AssignmentExpression'))
      return STORING_METHODS.test(keyOf(callOf(value)?.call.callee) ?? '');
    const declaration = variableOf(source, parent.left)?.identifiers[0];
    return !declaration || !contains(task, declaration);
  });
}

/**
 * Whether `call` looks like `loggerFor(ctx)`: nothing waits for it, and it is given nothing else.
 */
function readsValue(source: SourceCode, call: NodeOf<'CallExpression'>): boolean {
  if (call.arguments.length > 1 || declaredFunction(source, call.callee)?.async) return false;
  return !isAwaited(call) && !isReturned(call) && !chainedCallOf(call);
}

/** The message for using `variable` inside the provider's callback, if that is a mistake. */
function messageIdFor(
  source: SourceCode,
  provider: ContextProvider,
  variable: Variable,
): 'outer' | 'shared' | undefined {
  if (provider.outer) return descendsFrom(source, provider.outer, variable) ? 'outer' : undefined;
  // A context made at the top of a module belongs to no caller.
  const belongsToCaller =
    isContext(source, variable) && enclosingFunction(variable.identifiers[0] as Node);
  return belongsToCaller && provider.name === 'singleflight' ? 'shared' : undefined;
}

/** Whether the context in `node` is `variable`'s, or derived from it. */
function descendsFrom(source: SourceCode, node: Node, variable: Variable): boolean {
  const seen = new Set<Node>();
  for (let next: Node | null | undefined = node; next && !seen.has(next); ) {
    seen.add(next);
    const inner: Node = unwrap(next);
    const named = variableOf(source, inner);
    if (named === variable) return true;
    const origin: Node | undefined = named?.defs[0]?.node;
    if (is(inner, 'CallExpression'))
      next = makesChild(source, inner) ? inner.arguments[0] : undefined;
    else if (is(origin, 'VariableDeclarator')) next = origin.init;
    else if (
      is(origin, 'ArrowFunctionExpression', 'FunctionExpression') &&
      isContext(source, named)
    ) {
      next = providerOf(source, origin)?.outer;
    } else next = undefined;
  }
  return false;
}

function fixWithInnerContext(
  source: SourceCode,
  fixer: Fixer,
  callback: FunctionNode,
  use: NodeOf<'Identifier'>,
): Fix | null {
  const [first] = parametersOf(callback);
  const own = first && unwrapParameter(first);
  if (is(own, 'Identifier')) {
    const isVisible = findVariable(source, use, own.name)?.identifiers[0] === own;
    return isVisible ? fixer.replaceText(use, own.name) : null;
  }
  if (callback.params.length) return null;
  // A parameter of the same name hides the outer context.
  const open = source.getFirstToken(callback, (token) => token.value === '(');
  return open && fixer.insertTextAfter(open, use.name);
}
