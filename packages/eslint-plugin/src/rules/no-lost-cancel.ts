import { isPartOfWork } from '../analysis/callbacks.ts';
import {
  contextType,
  isLazy,
  makesCancellable,
  makesChild,
  signalOf,
} from '../analysis/contexts.ts';
import { called } from '../analysis/imports.ts';
import {
  above,
  annotationOf,
  callOf,
  carrier,
  declaredFunction,
  followerOf,
  functionAround,
  is,
  isAwaited,
  keyOf,
  memberOf,
  type Node,
  type NodeOf,
  parametersOf,
  readsOf,
  type Source,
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
      // Written as an argument, it is the callee's to end.
      if (!makesCancellable(source, node) || callOf(node) || mayBeCancelled(source, node)) return;
      // As in `withTimeout(ctx, 0).err`, nothing can have been started on it.
      if (keyOf(memberOf(node)) === 'err') return;
      const declarator = carrier(node).parent;
      const keyword =
        is(declarator, 'VariableDeclarator') &&
        is(declarator.id, 'Identifier') &&
        declarator.init === node &&
        declarator.parent.kind === 'const' &&
        declarator.parent.declarations.length === 1 &&
        is(declarator.parent.parent, 'BlockStatement', 'Program') &&
        !mayReturnBody(source, declarator.id) &&
        source.getFirstToken(declarator.parent);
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

/** These hand the context to code that runs after the call, or wait for it to end by itself. */
const KEEPS = /^(core\.(done|onDone|runWith)|\w+\.(listen|subscribe))$/;

/** Follows the context in `node`. Any use that is not known to merely borrow it may cancel it. */
function mayBeCancelled(source: Source, node: Node, seen = new Set<Node>()): boolean {
  if (seen.has(node)) return false;
  seen.add(node);
  const { parent } = carrier(node);
  const member = memberOf(node);
  const argument = callOf(node);
  if (member) {
    if (keyOf(member) === 'signal') return !!signalOf(node) && outlivesBlock(member);
    return !['deadline', 'err', 'value'].includes(keyOf(member) ?? '');
  }
  if (argument) {
    const { call, index } = argument;
    if (makesChild(source, call) || isLazy(source, call)) return isHandedOn(source, call);
    return !borrows(source, call, index);
  }
  if (!is(parent, 'VariableDeclarator')) return !is(parent, 'ExpressionStatement');
  if (parent.parent.kind.endsWith('using')) return true;
  if (is(parent.parent.parent, 'ExportNamedDeclaration')) return true;
  if (is(parent.id, 'ObjectPattern')) {
    return parent.id.properties.some((each) => (keyOf(each) ?? 'cancel') === 'cancel');
  }
  const home = functionAround(parent);
  return readsOf(variableOf(source, parent.id)).some(
    (use) => isKeptForLater(source, use, home) || mayBeCancelled(source, use, seen),
  );
}

/** Whether something that needs the context, such as its child, is returned or stored. */
function isHandedOn(source: Source, node: Node): boolean {
  const { parent } = carrier(node);
  if (is(parent, 'VariableDeclarator')) {
    const reads = readsOf(variableOf(source, parent.id));
    return reads.some((use) => use.range[0] > parent.range[1] && isHandedOn(source, use));
  }
  const call = callOf(node)?.call;
  if (call)
    return !isAwaited(call) && !/^core\.(remaining|throwIfDone)$/.test(called(source, call) ?? '');
  return !is(parent, 'ExpressionStatement', 'ForOfStatement', 'MemberExpression');
}

/** Whether a signal is stored, or given to a call that is not waited for. */
function outlivesBlock(signal: Node): boolean {
  const { parent } = carrier(signal);
  if (is(parent, 'VariableDeclarator', 'ExpressionStatement')) return false;
  const call = callOf(is(parent, 'Property') ? parent.parent : signal)?.call;
  return !call || !isAwaited(call);
}

/** Whether a signal goes into a result, such as a response, whose body `using` would cut. */
function mayReturnBody(source: Source, name: Node): boolean {
  return readsOf(variableOf(source, name)).some(
    (use) => signalOf(use) && above(use, (up) => is(up, 'ReturnStatement')),
  );
}

/** Whether `use` is in a closure that may outlive `home`, where `using` would break it. */
function isKeptForLater(source: Source, use: Node, home: Node | undefined): boolean {
  for (let fn = functionAround(use); fn && fn !== home; fn = functionAround(fn)) {
    if (!isPartOfWork(source, fn)) return true;
  }
  return false;
}

function borrows(source: Source, call: NodeOf<'CallExpression'>, index: number): boolean {
  const name = called(source, call);
  if (name) return !KEEPS.test(name) && !isLeftRunning(call);
  const callee = declaredFunction(source, call.callee);
  const type = contextType(source, annotationOf(callee && parametersOf(callee)[index]));
  if (type) return type === 'Context' && !isLeftRunning(call);
  // The convention for work: the context goes first, and the caller waits for the result.
  return index === 0 && isAwaited(call);
}

/** Whether `call` is plainly meant to run on, as `void call()` and `call().catch(log);` are. */
function isLeftRunning(call: Node): boolean {
  const next = followerOf(call);
  return next
    ? is(next.parent, 'ExpressionStatement') || isLeftRunning(next)
    : is(carrier(call).parent, 'UnaryExpression');
}
