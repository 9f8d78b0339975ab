import { resolveCallee } from '../analysis/imports.ts';
import { enclosingFunction, findAncestor, is, unwrap } from '../analysis/syntax.ts';
import { defineRule, type Rule } from '../rule.ts';

export const bindCurrent: Rule = defineRule(
  'bind-current',
  {
    description: 'At the top of a module, give `bind` the function `current` and not its result',
    hasSuggestions: true,
    messages: {
      called:
        '`{{name}}()` is called once, as the module loads, so this client follows no request. ' +
        'Pass `{{name}}` itself.',
      pass: 'Pass `{{name}}`.',
    },
  },
  ({ sourceCode: source, report }) => ({
    CallExpression(call) {
      const [node] = call.arguments;
      if (!node || !resolveCallee(source, call)?.endsWith('.bind')) return;
      // A function, or the initializer of a field, may run for each request.
      if (enclosingFunction(call) || findAncestor(call, (up) => is(up, 'ClassBody'))) return;
      const argument = unwrap(node);
      const read = is(argument, 'LogicalExpression') ? unwrap(argument.left) : argument;
      if (!is(read, 'CallExpression') || resolveCallee(source, read) !== 'core.current') return;
      const name = source.getText(read.callee);
      const data = { name };
      report({
        node,
        messageId: 'called',
        data,
        suggest: [{ messageId: 'pass', data, fix: (fixer) => fixer.replaceText(node, name) }],
      });
    },
  }),
);
