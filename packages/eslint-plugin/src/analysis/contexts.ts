import { giverOf } from './callbacks.ts';
import { called, imported } from './imports.ts';
import {
  annotationOf,
  bareParameter,
  declaredFunction,
  is,
  isFunction,
  keyOf,
  memberOf,
  type Node,
  type NodeOf,
  parametersOf,
  type Source,
  type Variable,
  variableOf,
} from './syntax.ts';

const CANCELLABLE = ['core.withCancel', 'core.withDeadline', 'core.withSignal', 'core.withTimeout'];
const CHILD_MAKERS = [...CANCELLABLE, 'core.withShutdown', 'core.withValue'];
const MAKERS = [...CHILD_MAKERS, 'core.withoutCancel', 'http.requestContext'];
const LAZY = /^(async\.(map|ticker)|pg\.rows|\w+\.bind)$/;
const STATE = /^(aborted|reason|throwIfAborted)$/;

/** A call whose result must be cancelled. `withShutdown`'s is meant to last as long as the process. */
export function makesCancellable(source: Source, node: Node): boolean {
  return CANCELLABLE.includes(called(source, node) ?? '');
}

/** A call whose result ends when its first argument does. */
export function makesChild(source: Source, node: Node): boolean {
  return CHILD_MAKERS.includes(called(source, node) ?? '');
}

export function makesContext(source: Source, node: Node | null | undefined): boolean {
  return MAKERS.includes(called(source, node) ?? '');
}

/** Which of core's context types `type` is, also through a local alias and beside `undefined`. */
export function contextType(
  source: Source,
  type: Node | undefined,
  depth = 0,
): 'Context' | 'CancelContext' | undefined {
  if (!type || depth > 8) return undefined;
  if (is(type, 'TSUnionType')) {
    const [only, other] = type.types.filter(
      (each) => !is(each, 'TSUndefinedKeyword', 'TSNullKeyword'),
    );
    return other ? undefined : contextType(source, only, depth + 1);
  }
  if (!is(type, 'TSTypeReference', 'TSImportType')) return undefined;
  const name = is(type, 'TSTypeReference') ? type.typeName : type;
  const origin = imported(source, name);
  if (origin === 'core.Context') return 'Context';
  if (origin === 'core.CancelContext') return 'CancelContext';
  const alias: Node | undefined = variableOf(source, name)?.defs[0]?.node;
  return is(alias, 'TSTypeAliasDeclaration')
    ? contextType(source, alias.typeAnnotation, depth + 1)
    : undefined;
}

/** Whether `variable` is known to hold a context: by its annotation, its value or its caller. */
export function isContext(source: Source, variable: Variable | undefined): boolean {
  const definition = variable?.defs[0];
  if (!definition) return false;
  const node: Node = definition.node;
  const name = definition.name as Node;
  if (contextType(source, annotationOf(name))) return true;
  if (is(node, 'VariableDeclarator')) return node.id === name && makesContext(source, node.init);
  if (!isFunction(node)) return false;
  const [first] = parametersOf(node);
  return !!first && bareParameter(first) === name && !!giverOf(source, node);
}

/** A call whose result goes on using its context: an iterable that is read later, or a bound client. */
export function isLazy(source: Source, call: Node): boolean {
  const fn = is(call, 'CallExpression') ? declaredFunction(source, call.callee) : undefined;
  return LAZY.test(called(source, call) ?? '') || (!!fn?.generator && fn.async);
}

/** The `signal` of the context in `node`, unless only its state is read. */
export function signalOf(node: Node): Node | undefined {
  const member = memberOf(node);
  return member && keyOf(member) === 'signal' && !STATE.test(keyOf(memberOf(member)) ?? '')
    ? member
    : undefined;
}

/** Whether `call` compares contexts, as tests do, rather than starts work on one. */
export function compares(source: Source, call: NodeOf<'CallExpression'>): boolean {
  return /^(expect|assert|Object\.is)\b/.test(source.getText(call.callee));
}
