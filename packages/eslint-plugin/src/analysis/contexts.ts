import { providerOf } from './callbacks.ts';
import { resolveCallee, resolveImport } from './imports.ts';
import {
  annotationOf,
  declaredFunction,
  is,
  isFunction,
  keyOf,
  memberOf,
  type Node,
  type NodeOf,
  parametersOf,
  type SourceCode,
  unwrapParameter,
  type Variable,
  variableOf,
} from './syntax.ts';

const CANCELLABLE_FACTORIES = [
  'core.withCancel',
  'core.withDeadline',
  'core.withSignal',
  'core.withTimeout',
];
const CHILD_FACTORIES = [...CANCELLABLE_FACTORIES, 'core.withShutdown', 'core.withValue'];
const CONTEXT_FACTORIES = [...CHILD_FACTORIES, 'core.withoutCancel', 'http.requestContext'];
const LAZY_EXPORTS = /^(async\.(map|ticker)|pg\.rows|\w+\.bind)$/;
const SIGNAL_STATE = /^(aborted|reason|throwIfAborted)$/;
/** Type aliases can refer to each other in a circle, so we follow only this many. */
const MAX_ALIAS_DEPTH = 8;

/**
 * Whether `node` creates a context that must be cancelled. `withShutdown` is left out, because its
 * context is meant to last as long as the process.
 */
export function makesCancellable(source: SourceCode, node: Node): boolean {
  return CANCELLABLE_FACTORIES.includes(resolveCallee(source, node) ?? '');
}

/** Whether `node` creates a context that ends when its first argument does. */
export function makesChild(source: SourceCode, node: Node): boolean {
  return CHILD_FACTORIES.includes(resolveCallee(source, node) ?? '');
}

export function makesContext(source: SourceCode, node: Node | null | undefined): boolean {
  return CONTEXT_FACTORIES.includes(resolveCallee(source, node) ?? '');
}

/** Which of core's context types `type` is, also through a local alias and beside `undefined`. */
export function contextType(
  source: SourceCode,
  type: Node | undefined,
  depth = 0,
): 'Context' | 'CancelContext' | undefined {
  if (!type || depth > MAX_ALIAS_DEPTH) return undefined;
  if (is(type, 'TSUnionType')) {
    const [only, other] = type.types.filter(
      (each) => !is(each, 'TSUndefinedKeyword', 'TSNullKeyword'),
    );
    return other ? undefined : contextType(source, only, depth + 1);
  }
  if (!is(type, 'TSTypeReference', 'TSImportType')) return undefined;
  const name = is(type, 'TSTypeReference') ? type.typeName : type;
  const origin = resolveImport(source, name);
  if (origin === 'core.Context') return 'Context';
  if (origin === 'core.CancelContext') return 'CancelContext';
  const alias: Node | undefined = variableOf(source, name)?.defs[0]?.node;
  return is(alias, 'TSTypeAliasDeclaration')
    ? contextType(source, alias.typeAnnotation, depth + 1)
    : undefined;
}

/** Whether `variable` is known to hold a context: by its annotation, its value or its caller. */
export function isContext(source: SourceCode, variable: Variable | undefined): boolean {
  const definition = variable?.defs[0];
  if (!definition) return false;
  const node: Node = definition.node;
  const name = definition.name as Node;
  if (contextType(source, annotationOf(name))) return true;
  if (is(node, 'VariableDeclarator')) return node.id === name && makesContext(source, node.init);
  if (!isFunction(node)) return false;
  const [first] = parametersOf(node);
  return !!first && unwrapParameter(first) === name && !!providerOf(source, node);
}

/**
 * Whether the result of `call` goes on using its context, as an iterable or a bound client does.
 */
export function isLazy(source: SourceCode, call: Node): boolean {
  const fn = is(call, 'CallExpression') ? declaredFunction(source, call.callee) : undefined;
  return LAZY_EXPORTS.test(resolveCallee(source, call) ?? '') || (!!fn?.generator && fn.async);
}

/** The `signal` of the context in `node`, unless it is only inspected, as in `signal.aborted`. */
export function signalOf(node: Node): Node | undefined {
  const member = memberOf(node);
  return member && keyOf(member) === 'signal' && !SIGNAL_STATE.test(keyOf(memberOf(member)) ?? '')
    ? member
    : undefined;
}

/** Whether `call` compares contexts, as tests do, rather than starts work on one. */
export function isAssertion(source: SourceCode, call: NodeOf<'CallExpression'>): boolean {
  return /^(expect|assert|Object\.is)\b/.test(source.getText(call.callee));
}
