import { contextType } from '../analysis/contexts.ts';
import { annotationOf, callOf, is, type Node, parametersOf } from '../analysis/syntax.ts';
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
      // A callback's caller, and a base class, decide the order.
      if (callOf(node) || (is(node.parent, 'MethodDefinition') && node.parent.override)) return;
      const parameters = parametersOf(node);
      const index = parameters.findIndex((each) => contextType(source, annotationOf(each)));
      if (index > 0) report({ node: parameters[index] as Node, messageId: 'notFirst' });
    },
  }),
);
