import { contextType, isContext, makesContext } from '../analysis/contexts.ts';
import { resolveImport } from '../analysis/imports.ts';
import {
  annotationOf,
  callOf,
  findAncestor,
  is,
  keyOf,
  memberOf,
  type Node,
  type NodeOf,
  outermostValue,
  readsOf,
  type SourceCode,
  unwrapParameter,
  variableOf,
} from '../analysis/syntax.ts';
import { defineRule, type Rule } from '../rule.ts';

type ClassBody = NodeOf<'ClassBody'>;

export const noContextField: Rule = defineRule(
  'no-context-field',
  {
    description: 'Pass a context to each call rather than keep it in a class field',
    messages: {
      stored:
        '`{{name}}` keeps a context. Once that context ends every later call fails, and until ' +
        "then all callers share one request's deadline and values. Pass it to each method.",
    },
  },
  ({ sourceCode: source, report }) => {
    /**
     * For each field of each class, the node where it is first seen to hold a context. A field is
     * `'owned'` if the class cancels that context itself, and is then never reported.
     */
    const classes = new Map<ClassBody, Map<string, Node | 'owned'>>();

    function recordField(node: Node, name: string | undefined, use: 'stored' | 'owned'): void {
      const body = findAncestor(node, (ancestor) => is(ancestor, 'ClassBody'));
      if (!body || !name) return;
      const fields = classes.get(body) ?? new Map<string, Node | 'owned'>();
      classes.set(body, fields);
      if (use === 'owned') fields.set(name, 'owned');
      else if (!fields.has(name)) fields.set(name, node);
    }

    const holdsContext = (value: Node | null): boolean =>
      !!value && (makesContext(source, value) || isContext(source, variableOf(source, value)));

    /** Whether the class is a hand-written context, which has to keep its parent in a field. */
    const isItselfContext = ({ parent, body }: ClassBody): boolean =>
      !!parent.implements?.some(({ expression }) =>
        /^core\.(Cancel)?Context$/.test(resolveImport(source, expression) ?? ''),
      ) ||
      ['deadline', 'err', 'signal', 'value'].every((name) =>
        body.some((member) => 'key' in member && source.getText(member.key) === name),
      );

    return {
      'PropertyDefinition, AccessorProperty'(node: NodeOf<'PropertyDefinition'>) {
        if (contextType(source, annotationOf(node)) || holdsContext(node.value)) {
          recordField(node, keyOf(node), isDisposableStackUse(node.value) ? 'owned' : 'stored');
        }
      },
      TSParameterProperty(node) {
        const name = unwrapParameter(node);
        if (is(name, 'Identifier') && contextType(source, annotationOf(node)))
          recordField(node, name.name, 'stored');
      },
      MemberExpression(node) {
        // A class that cancels the context is its owner, and uses it for its own lifetime.
        if (isCancelled(source, node)) recordField(node, keyOf(node), 'owned');
        const { parent } = node;
        if (!is(parent, 'AssignmentExpression') || parent.left !== node) return;
        if (!is(node.object, 'ThisExpression')) return;
        if (isDisposableStackUse(parent.right)) recordField(node, keyOf(node), 'owned');
        else if (holdsContext(parent.right)) recordField(node, keyOf(node), 'stored');
      },
      'ClassBody:exit'(body) {
        if (body.parent.declare || isItselfContext(body)) return;
        for (const [name, node] of classes.get(body) ?? []) {
          if (node !== 'owned') report({ node, messageId: 'stored', data: { name } });
        }
      },
    };
  },
);

/** Whether `node` is a `DisposableStack`'s `use(…)`, which takes over what it is given. */
function isDisposableStackUse(node: Node | null | undefined): boolean {
  return is(node, 'CallExpression') && keyOf(node.callee) === 'use';
}

/** Whether the value of `node` is cancelled or disposed, at once or through a variable. */
function isCancelled(source: SourceCode, node: Node): boolean {
  const member = memberOf(node);
  if (member) return member.computed || keyOf(member) === 'cancel';
  const { parent } = outermostValue(node);
  if (!is(parent, 'VariableDeclarator')) return isDisposableStackUse(callOf(node)?.call);
  if (is(parent.id, 'ObjectPattern'))
    return parent.id.properties.some((each) => keyOf(each) === 'cancel');
  return (
    parent.parent.kind.endsWith('using') ||
    readsOf(variableOf(source, parent.id)).some((use) => keyOf(memberOf(use)) === 'cancel')
  );
}
