import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

export type SourceCode = Readonly<TSESLint.SourceCode>;
export type Variable = TSESLint.Scope.Variable;
export type Fixer = TSESLint.RuleFixer;
export type Fix = TSESLint.RuleFix;
export type Node = TSESTree.Node;
export type Token = TSESTree.Token;
/** Node types are compared as text, so that nothing of the parser's is needed at run time. */
type NodeType = `${Node['type']}`;
export type NodeOf<T extends NodeType> = Node extends infer N
  ? N extends { type: infer Own extends string }
    ? `${Own}` extends T
      ? N
      : never
    : never
  : never;
export type FunctionNode = NodeOf<
  'ArrowFunctionExpression' | 'FunctionDeclaration' | 'FunctionExpression'
>;

export function is<T extends NodeType>(
  node: Node | null | undefined,
  ...types: T[]
): node is NodeOf<T> {
  return (types as (string | undefined)[]).includes(node?.type);
}

export function isFunction(node: Node | null | undefined): node is FunctionNode {
  return is(node, 'ArrowFunctionExpression', 'FunctionDeclaration', 'FunctionExpression');
}

/** The nearest ancestor of `node` that passes `test`. */
export function findAncestor<T extends Node>(
  node: Node,
  test: (ancestor: Node) => ancestor is T,
): T | undefined {
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent)
    if (test(ancestor)) return ancestor;
  return undefined;
}

export function enclosingFunction(node: Node): FunctionNode | undefined {
  return findAncestor(node, isFunction);
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1];
}

const WRAPPERS = [
  'ChainExpression',
  'TSAsExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
] as const;

/** `node` without the casts around it. */
export function unwrap(node: Node): Node {
  return is(node, ...WRAPPERS) ? unwrap(node.expression) : node;
}

/**
 * The largest expression that can have `node`'s value, looking through casts, `? :`, `??` and `||`.
 * For `ctx` in `run((ctx as Context) ?? background)`, that is the whole argument.
 */
export function outermostValue(node: Node): Node {
  const { parent } = node;
  const passes =
    is(parent, ...WRAPPERS, 'LogicalExpression') ||
    (is(parent, 'ConditionalExpression') && parent.test !== node);
  return passes ? outermostValue(parent) : node;
}

/** The call that `node` is an argument of, and its position there. */
export function callOf(node: Node): { call: NodeOf<'CallExpression'>; index: number } | undefined {
  const argument = outermostValue(node);
  const call = argument.parent;
  if (!is(call, 'CallExpression')) return undefined;
  const index = (call.arguments as Node[]).indexOf(argument);
  return index < 0 ? undefined : { call, index };
}

/** The name of a property or member, with `#` if it is private. Undefined if it is computed. */
export function keyOf(node: Node | null | undefined): string | undefined {
  if (!is(node, 'MemberExpression', 'Property', 'PropertyDefinition', 'AccessorProperty')) {
    return undefined;
  }
  const key = is(node, 'MemberExpression') ? node.property : node.key;
  if (is(key, 'Literal')) return String(key.value);
  if (is(key, 'PrivateIdentifier')) return `#${key.name}`;
  return is(key, 'Identifier') && !node.computed ? key.name : undefined;
}

/** The member expression that reads a property of `node`. */
export function memberOf(node: Node): NodeOf<'MemberExpression'> | undefined {
  const object = outermostValue(node);
  return is(object.parent, 'MemberExpression') && object.parent.object === object
    ? object.parent
    : undefined;
}

/** The variable that `name` refers to at `node`. */
export function findVariable(source: SourceCode, node: Node, name: string): Variable | undefined {
  for (let scope: TSESLint.Scope.Scope | null = source.getScope(node); scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable?.defs.length) return variable;
  }
  return undefined;
}

export function variableOf(source: SourceCode, node: Node): Variable | undefined {
  const inner = unwrap(node);
  return is(inner, 'Identifier') ? findVariable(source, inner, inner.name) : undefined;
}

/** The places where a variable's value is read. */
export function readsOf(variable: Variable | undefined): Node[] {
  return (variable?.references ?? []).filter((use) => use.isRead()).map((use) => use.identifier);
}

/** The function that `callee` names, if this file declares it. */
export function declaredFunction(
  source: SourceCode,
  callee: Node,
): FunctionNode | NodeOf<'TSDeclareFunction'> | undefined {
  const definition = variableOf(source, callee)?.defs[0];
  if (!definition || String(definition.type) === 'Parameter') return undefined;
  const node = is(definition.node, 'VariableDeclarator') ? definition.node.init : definition.node;
  return isFunction(node) || is(node, 'TSDeclareFunction') ? node : undefined;
}

/** A parameter without its default value or `private`. */
export function unwrapParameter(node: Node): Node {
  if (is(node, 'TSParameterProperty')) return unwrapParameter(node.parameter);
  return is(node, 'AssignmentPattern') ? node.left : node;
}

export function annotationOf(node: Node | undefined): Node | undefined {
  const bare = node && unwrapParameter(node);
  return is(bare, 'Identifier', 'PropertyDefinition', 'AccessorProperty')
    ? bare.typeAnnotation?.typeAnnotation
    : undefined;
}

/** A function's parameters, without TypeScript's `this`. */
export function parametersOf(fn: { params: Node[] }): Node[] {
  return fn.params.filter((node) => !(is(node, 'Identifier') && node.name === 'this'));
}

/**
 * Whether the value of `node` is waited for: by `await`, `for await` or an async function's
 * `return`.
 */
export function isAwaited(node: Node): boolean {
  const value = outermostValue(node);
  const { parent } = value;
  if (is(parent, 'AwaitExpression', 'ForOfStatement')) return true;
  if (isReturned(node)) return !!enclosingFunction(node)?.async;
  const next = chainedCallOf(node);
  return !!next && isAwaited(next);
}

export function isReturned(node: Node): boolean {
  return is(outermostValue(node).parent, 'ReturnStatement', 'ArrowFunctionExpression');
}

/** The call that settles after `node`, as in `node.then(…)` and `Promise.all([node])`. */
export function chainedCallOf(node: Node): Node | undefined {
  const member = memberOf(node);
  if (member && /^(then|catch|finally)$/.test(keyOf(member) ?? '')) return member.parent;
  const list = outermostValue(node).parent;
  const call = is(list, 'ArrayExpression') ? callOf(list)?.call : undefined;
  return /^all(Settled)?$/.test(keyOf(call?.callee) ?? '') ? call : undefined;
}

/**
 * Whether `node` is in a `catch` or `finally` inside `fn`, where the work may have been cancelled.
 */
export function isCleanUp(node: Node, fn: Node | undefined): boolean {
  for (let inner = node; inner.parent && inner !== fn; inner = inner.parent) {
    const { parent } = inner;
    if (is(parent, 'TryStatement') && parent.block !== inner) return true;
    if (/^(catch|finally)$/.test(keyOf(callOf(inner)?.call.callee) ?? '')) return true;
  }
  return false;
}
