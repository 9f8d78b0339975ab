import { isPartOfWork } from '../analysis/callbacks.ts';
import { contextType, makesCancellable, makesChild } from '../analysis/contexts.ts';
import { called } from '../analysis/imports.ts';
import {
  annotationOf,
  callOf,
  carrier,
  declaredFunction,
  functionAround,
  is,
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
      const declarator = carrier(node).parent;
      const keyword =
        is(declarator, 'VariableDeclarator') &&
        is(declarator.id, 'Identifier') &&
        declarator.init === node &&
        declarator.parent.kind === 'const' &&
        declarator.parent.declarations.length === 1 &&
        is(declarator.parent.parent, 'BlockStatement', 'Program') &&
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

/** Follows the context in `node`. Any use that is not known to merely borrow it may cancel it. */
function mayBeCancelled(source: Source, node: Node, seen = new Set<Node>()): boolean {
  if (seen.has(node)) return false;
  seen.add(node);
  const { parent } = carrier(node);
  const member = memberOf(node);
  const argument = callOf(node);
  if (member) {
    if (keyOf(member) === 'signal') return isReturned(member);
    return !['deadline', 'err', 'value'].includes(keyOf(member) ?? '');
  }
  if (argument) {
    const { call, index } = argument;
    // Whoever waits for its end sees it end.
    if (called(source, call) === 'core.done') return true;
    // A child that is returned needs its parent to live on.
    return makesChild(source, call) ? isReturned(call) : !borrows(source, call, index);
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

function isReturned(node: Node): boolean {
  return is(carrier(node).parent, 'ReturnStatement', 'ArrowFunctionExpression');
}

/** Whether `use` is in a closure that may outlive `home`, where `using` would break it. */
function isKeptForLater(source: Source, use: Node, home: Node | undefined): boolean {
  for (let fn = functionAround(use); fn && fn !== home; fn = functionAround(fn)) {
    if (!isPartOfWork(source, fn)) return true;
  }
  return false;
}

function borrows(source: Source, call: NodeOf<'CallExpression'>, index: number): boolean {
  if (called(source, call)) return true;
  const callee = declaredFunction(source, call.callee);
  const type = contextType(source, annotationOf(callee && parametersOf(callee)[index]));
  if (type) return type === 'Context';
  // The convention for work: the context goes first, and the caller waits for the result.
  const { parent } = carrier(call);
  const waits =
    is(parent, 'AwaitExpression', 'ForOfStatement') ||
    (isReturned(call) && !!functionAround(call)?.async);
  return index === 0 && waits;
}
