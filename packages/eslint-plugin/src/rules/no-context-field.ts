import { contextType, isContext, makesContext } from '../analysis/contexts.ts';
import { imported } from '../analysis/imports.ts';
import {
  above,
  annotationOf,
  bareParameter,
  callOf,
  carrier,
  is,
  keyOf,
  memberOf,
  type Node,
  type NodeOf,
  readsOf,
  type Source,
  variableOf,
} from '../analysis/syntax.ts';
import { defineRule, type Rule } from '../rule.ts';

type Body = NodeOf<'ClassBody'>;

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
    /** For each class, where each field is first seen to hold a context, or null if it owns it. */
    const classes = new Map<Body, Map<string, Node | null>>();

    function note(node: Node, name: string | undefined, owned = false): void {
      const body = above(node, (up) => is(up, 'ClassBody'));
      if (!body || !name) return;
      const fields = classes.get(body) ?? new Map<string, Node | null>();
      classes.set(body, fields);
      if (owned || !fields.has(name)) fields.set(name, owned ? null : node);
    }

    const holdsContext = (value: Node | null): boolean =>
      !!value && (makesContext(source, value) || isContext(source, variableOf(source, value)));

    /** A hand-written context wraps its parent. */
    const isItselfContext = ({ parent, body }: Body): boolean =>
      !!parent.implements?.some(({ expression }) =>
        /^core\.(Cancel)?Context$/.test(imported(source, expression) ?? ''),
      ) ||
      ['deadline', 'err', 'signal', 'value'].every((name) =>
        body.some((member) => 'key' in member && source.getText(member.key) === name),
      );

    return {
      'PropertyDefinition, AccessorProperty'(node: NodeOf<'PropertyDefinition'>) {
        if (contextType(source, annotationOf(node)) || holdsContext(node.value)) {
          note(node, keyOf(node), isStacked(node.value));
        }
      },
      TSParameterProperty(node) {
        const name = bareParameter(node);
        if (is(name, 'Identifier') && contextType(source, annotationOf(node)))
          note(node, name.name);
      },
      MemberExpression(node) {
        // A class that cancels the context is its owner, and uses it for its own lifetime.
        if (isCancelled(source, node)) note(node, keyOf(node), true);
        const { parent } = node;
        if (!is(parent, 'AssignmentExpression') || parent.left !== node) return;
        if (!is(node.object, 'ThisExpression')) return;
        if (isStacked(parent.right)) note(node, keyOf(node), true);
        else if (holdsContext(parent.right)) note(node, keyOf(node));
      },
      'ClassBody:exit'(body) {
        if (body.parent.declare || isItselfContext(body)) return;
        for (const [name, node] of classes.get(body) ?? []) {
          if (node) report({ node, messageId: 'stored', data: { name } });
        }
      },
    };
  },
);

/** Whether `node` is a `DisposableStack`'s `use(…)`, which takes over what it is given. */
function isStacked(node: Node | null | undefined): boolean {
  return is(node, 'CallExpression') && keyOf(node.callee) === 'use';
}

/** Whether the value of `node` is cancelled or disposed, at once or through a variable. */
function isCancelled(source: Source, node: Node): boolean {
  const member = memberOf(node);
  if (member) return member.computed || keyOf(member) === 'cancel';
  const { parent } = carrier(node);
  if (!is(parent, 'VariableDeclarator')) return isStacked(callOf(node)?.call);
  if (is(parent.id, 'ObjectPattern'))
    return parent.id.properties.some((each) => keyOf(each) === 'cancel');
  return (
    parent.parent.kind.endsWith('using') ||
    readsOf(variableOf(source, parent.id)).some((use) => keyOf(memberOf(use)) === 'cancel')
  );
}
