import { isPartOfWork } from '../analysis/callbacks.ts';
import {
  contextType,
  isLazy,
  makesCancellable,
  makesChild,
  signalOf,
} from '../analysis/contexts.ts';
import { resolveCallee } from '../analysis/imports.ts';
import {
  annotationOf,
  callOf,
  chainedCallOf,
  declaredFunction,
  enclosingFunction,
  findAncestor,
  is,
  isAwaited,
  keyOf,
  memberOf,
  type Node,
  type NodeOf,
  outermostValue,
  parametersOf,
  readsOf,
  type SourceCode,
  type Token,
  variableOf,
} from '../analysis/syntax.ts';
import { defineRule, type Rule } from '../rule.ts';

export const noLostCancel: Rule = defineRule(
  'no-lost-cancel',
  {
    description: 'Cancel every cancellable context, or hand it to something that will',
    hasSuggestions: true,
    messages: {
      lost:
        'Nothing cancels this context. Work started on it runs on after this block, and once its ' +
        'signal is read, its parent holds it and its deadline keeps the process alive. ' +
        'Declare it with `using`.',
      useUsing: 'Declare it with `using`, which cancels it at the end of the block.',
    },
  },
  ({ sourceCode: source, report }) => ({
    CallExpression(node) {
      // A context that is created as an argument is the callee's to cancel.
      if (!makesCancellable(source, node) || callOf(node) || mayBeCancelled(source, node)) return;
      // In `withTimeout(ctx, 0).err`, no work can have been started on the context.
      if (keyOf(memberOf(node)) === 'err') return;
      const keyword = replaceableConst(source, node);
      report({
        node,
        messageId: 'lost',
        suggest: keyword
          ? [{ messageId: 'useUsing', fix: (fixer) => fixer.replaceText(keyword, 'using') }]
          : [],
      });
    },
  }),
);

/** The `const` keyword that declares the result of `call`, if `using` can safely replace it. */
function replaceableConst(source: SourceCode, call: Node): Token | null {
  const declarator = outermostValue(call).parent;
  const isReplaceable =
    is(declarator, 'VariableDeclarator') &&
    is(declarator.id, 'Identifier') &&
    declarator.init === call &&
    declarator.parent.kind === 'const' &&
    declarator.parent.declarations.length === 1 &&
    is(declarator.parent.parent, 'BlockStatement', 'Program') &&
    !mayReturnBody(source, declarator.id);
  return isReplaceable ? source.getFirstToken(declarator.parent) : null;
}

/**
 * These exports hand the context to code that runs after the call, or wait for it to end by itself.
 */
const RETAINING_EXPORTS = /^(core\.(done|onDone|runWith)|\w+\.(listen|subscribe))$/;

/** Follows the context in `node`. Any use that is not known to merely borrow it may cancel it. */
function mayBeCancelled(source: SourceCode, node: Node, seen = new Set<Node>()): boolean {
  if (seen.has(node)) return false;
  seen.add(node);
  const { parent } = outermostValue(node);
  const member = memberOf(node);
  const argument = callOf(node);
  if (member) {
    if (keyOf(member) === 'signal') return !!signalOf(node) && outlivesBlock(member);
    return !['deadline', 'err', 'value'].includes(keyOf(member) ?? '');
  }
  if (argument) {
    const { call, index } = argument;
    if (makesChild(source, call) || isLazy(source, call)) return escapes(source, call);
    return !onlyBorrows(source, call, index);
  }
  if (!is(parent, 'VariableDeclarator')) return !is(parent, 'ExpressionStatement');
  if (parent.parent.kind.endsWith('using')) return true;
  if (is(parent.parent.parent, 'ExportNamedDeclaration')) return true;
  if (is(parent.id, 'ObjectPattern')) {
    return parent.id.properties.some((each) => (keyOf(each) ?? 'cancel') === 'cancel');
  }
  const ownerFn = enclosingFunction(parent);
  return readsOf(variableOf(source, parent.id)).some(
    (use) => isKeptForLater(source, use, ownerFn) || mayBeCancelled(source, use, seen),
  );
}

/** Whether something that needs the context, such as its child, is returned or stored. */
function escapes(source: SourceCode, node: Node): boolean {
  const { parent } = outermostValue(node);
  if (is(parent, 'VariableDeclarator')) {
    const reads = readsOf(variableOf(source, parent.id));
    return reads.some((use) => use.range[0] > parent.range[1] && escapes(source, use));
  }
  const call = callOf(node)?.call;
  if (call)
    return (
      !isAwaited(call) && !/^core\.(remaining|throwIfDone)$/.test(resolveCallee(source, call) ?? '')
    );
  return !is(parent, 'ExpressionStatement', 'ForOfStatement', 'MemberExpression');
}

/** Whether a signal is stored, or given to a call that is not waited for. */
function outlivesBlock(signal: Node): boolean {
  const { parent } = outermostValue(signal);
  if (is(parent, 'VariableDeclarator', 'ExpressionStatement')) return false;
  const call = callOf(is(parent, 'Property') ? parent.parent : signal)?.call;
  return !call || !isAwaited(call);
}

/** Whether a signal goes into a result, such as a response, whose body `using` would abort. */
function mayReturnBody(source: SourceCode, name: Node): boolean {
  return readsOf(variableOf(source, name)).some(
    (use) => signalOf(use) && findAncestor(use, (ancestor) => is(ancestor, 'ReturnStatement')),
  );
}

/** Whether `use` is in a closure that may outlive `ownerFn`, where `using` would break it. */
function isKeptForLater(source: SourceCode, use: Node, ownerFn: Node | undefined): boolean {
  for (let fn = enclosingFunction(use); fn && fn !== ownerFn; fn = enclosingFunction(fn)) {
    if (!isPartOfWork(source, fn)) return true;
  }
  return false;
}

/**
 * Whether `call` only uses the context at argument `index`, and leaves cancelling it to the caller.
 */
function onlyBorrows(source: SourceCode, call: NodeOf<'CallExpression'>, index: number): boolean {
  const name = resolveCallee(source, call);
  if (name) return !RETAINING_EXPORTS.test(name) && !isLeftRunning(call);
  const callee = declaredFunction(source, call.callee);
  const type = contextType(source, annotationOf(callee && parametersOf(callee)[index]));
  if (type) return type === 'Context' && !isLeftRunning(call);
  // For an unknown function we go by convention: work takes the context first, and is awaited.
  return index === 0 && isAwaited(call);
}

/** Whether `call` is plainly meant to run on, as `void call()` and `call().catch(log);` are. */
function isLeftRunning(call: Node): boolean {
  const next = chainedCallOf(call);
  return next
    ? is(next.parent, 'ExpressionStatement') || isLeftRunning(next)
    : is(outermostValue(call).parent, 'UnaryExpression');
}
