import { contextType } from '../analysis/contexts.ts';
import {
  annotationOf,
  is,
  type Node,
  outermostValue,
  parametersOf,
  readsOf,
  type SourceCode,
  variableOf,
} from '../analysis/syntax.ts';
import { defineRule, type Rule } from '../rule.ts';

const SIGNATURES = [
  ':function',
  'TSCallSignatureDeclaration',
  'TSConstructSignatureDeclaration',
  'TSDeclareFunction',
  'TSEmptyBodyFunctionExpression',
  'TSFunctionType',
  'TSMethodSignature',
].join();

export const contextFirst: Rule = defineRule(
  'context-first',
  {
    description: 'Take the context as the first parameter',
    messages: {
      notFirst:
        'Make the context the first parameter. Tasks are called with theirs first, and a later ' +
        'one is easily left out, so that the work runs on after the request has ended.',
    },
  },
  ({ sourceCode: source, report }) => ({
    [SIGNATURES](node: Node & { params: Node[] }) {
      if (hasOrderFromElsewhere(node) || isPassedAsCallback(source, node)) return;
      const parameters = parametersOf(node);
      const index = parameters.findIndex((each) => contextType(source, annotationOf(each)));
      if (index > 0) report({ node: parameters[index] as Node, messageId: 'notFirst' });
    },
  }),
);

/** Whether a function's caller, its declared type, a base type or a framework decides the order. */
function hasOrderFromElsewhere(node: Node): boolean {
  const value = outermostValue(node);
  const { parent } = value;
  if (value !== node || is(parent, 'CallExpression', 'NewExpression')) return true;
  if (is(parent, 'VariableDeclarator')) return !!annotationOf(parent.id);
  // A table of callbacks, such as GraphQL's resolvers, has objects within objects.
  if (is(parent, 'Property')) {
    return is(parent.parent.parent, 'Property') || hasOrderFromElsewhere(parent.parent);
  }
  if (!is(parent, 'MethodDefinition')) return false;
  const isPublic = !is(parent.key, 'PrivateIdentifier') && parent.accessibility !== 'private';
  const mayImplement =
    parent.kind === 'method' && isPublic && parent.parent.parent.implements?.length;
  return !!(parent.override || parent.decorators?.length || mayImplement);
}

/** Whether `fn` has a name, and is used by it as in `context({ onError })`. */
function isPassedAsCallback(source: SourceCode, fn: Node): boolean {
  const declaration = is(fn, 'FunctionDeclaration') ? fn : fn.parent;
  if (!is(declaration, 'FunctionDeclaration', 'VariableDeclarator') || !declaration.id)
    return false;
  return readsOf(variableOf(source, declaration.id)).some((use) => {
    const isCalled = is(use.parent, 'CallExpression') && use.parent.callee === use;
    return !isCalled && hasOrderFromElsewhere(use);
  });
}
