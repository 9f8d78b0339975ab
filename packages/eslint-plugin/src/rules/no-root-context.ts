import { isAssertion, isContext, makesContext } from '../analysis/contexts.ts';
import { resolveCallee, resolveImport } from '../analysis/imports.ts';
import {
  annotationOf,
  enclosingFunction,
  findVariable,
  type Fix,
  type Fixer,
  is,
  isCleanUp,
  keyOf,
  memberOf,
  type Node,
  type NodeOf,
  readsOf,
  type SourceCode,
  unwrap,
  type Variable,
  variableOf,
} from '../analysis/syntax.ts';
import { defineRule, type Rule } from '../rule.ts';

export const noRootContext: Rule = defineRule(
  'no-root-context',
  {
    description: 'Pass the context in scope rather than `background` or `todo`',
    hasSuggestions: true,
    messages: {
      root:
        '`{{root}}` never ends and has no values, so this call runs on after `{{name}}` has ' +
        'ended. Pass `{{name}}`, or `withoutCancel({{name}})` if it is meant to.',
      pass: 'Pass `{{name}}`.',
      detach: 'Pass `withoutCancel({{name}})`, which keeps its values and never ends.',
    },
  },
  ({ sourceCode: source, report }) => ({
    CallExpression(call) {
      const [node] = call.arguments;
      const root = rootIn(source, call);
      const name = root && !isAssertion(source, call) && contextInScope(source, call)?.name;
      if (!node || !name) return;
      report({
        node,
        messageId: 'root',
        data: { root, name },
        suggest: [
          { messageId: 'pass', data: { name }, fix: (fixer) => fixer.replaceText(node, name) },
          {
            messageId: 'detach',
            data: { name },
            fix: (fixer) => fixByDetaching(source, fixer, node, name),
          },
        ],
      });
    },
  }),
);

/** The nearest context that a function around `call` was given or has made. */
function contextInScope(source: SourceCode, call: NodeOf<'CallExpression'>): Variable | undefined {
  for (let scope = source.getScope(call); scope.upper; scope = scope.upper) {
    const found = scope.variables.findLast(
      (variable) =>
        isContext(source, variable) &&
        findVariable(source, call, variable.name) === variable &&
        isUsable(source, variable, call),
    );
    if (found) return found;
  }
  return undefined;
}

/**
 * Whether the context in `variable` is surely there and live at `call`, and meant for such work.
 */
function isUsable(source: SourceCode, variable: Variable, call: Node): boolean {
  const { node, name } = variable.defs[0] as { node: Node; name: NodeOf<'Identifier'> };
  if (name.optional || is(annotationOf(name), 'TSUnionType')) return false;
  if (!is(node, 'VariableDeclarator')) return name.range[1] <= call.range[0];
  // Start-up code and tests make several roots, and clean up on `background` after cancelling one.
  const isCancelled = readsOf(variable).some(
    (use) => keyOf(memberOf(use)) === 'cancel' && use.range[0] < call.range[0],
  );
  return (
    !!enclosingFunction(node) &&
    !!node.init &&
    node.range[1] <= call.range[0] &&
    resolveCallee(source, node.init) !== 'core.withShutdown' &&
    !makesContext(source, call) &&
    !isCancelled &&
    !(isCleanUp(call, enclosingFunction(node)) && isFromRoot(source, node.init))
  );
}

/** Whether `node` derives a context straight from `background` or `todo`, so with no values. */
function isFromRoot(source: SourceCode, node: Node): boolean {
  return is(node, 'CallExpression') && !!rootIn(source, node);
}

function rootIn(
  source: SourceCode,
  { arguments: [first] }: NodeOf<'CallExpression'>,
): string | undefined {
  return first && /^core\.(background|todo)$/.exec(resolveImport(source, first) ?? '')?.[1];
}

/** Writes `withoutCancel(name)` in place of `root`, getting it from where `root` came from. */
function fixByDetaching(source: SourceCode, fixer: Fixer, root: Node, name: string): Fix[] | null {
  const write = (callee: string): Fix => fixer.replaceText(root, `${callee}(${name})`);
  const inner = unwrap(root);
  if (is(inner, 'MemberExpression'))
    return [write(`${source.getText(inner.object)}.withoutCancel`)];
  const known = findVariable(source, root, 'withoutCancel')?.identifiers[0];
  if (known)
    return resolveImport(source, known) === 'core.withoutCancel' ? [write(known.name)] : null;
  const entry = variableOf(source, root)?.identifiers[0]?.parent;
  return is(entry, 'ImportSpecifier', 'Property')
    ? [fixer.insertTextAfter(entry, ', withoutCancel'), write('withoutCancel')]
    : null;
}
