/**
 * A `fetch` resolves when the headers arrive, but its body can be read only while its context
 * lives. These functions follow a response through the code, so that a rule can tell whether the
 * body is read before that context ends.
 */
import { resolveCallee } from './imports.ts';
import {
  callOf,
  is,
  keyOf,
  memberOf,
  type Node,
  type NodeOf,
  outermostValue,
  readsOf,
  type SourceCode,
  variableOf,
} from './syntax.ts';

const READS_BODY = /^(arrayBuffer|blob|bytes|formData|json|text)$/;

/** Whether `call` resolves as soon as the headers have come, with a body that needs its context. */
export function isFetch(source: SourceCode, call: Node): boolean {
  if (!is(call, 'CallExpression') || hasSetting(call, 'method', 'HEAD')) return false;
  return (
    /^((globalThis|undici)\.)?fetch$/.test(source.getText(call.callee)) ||
    resolveCallee(source, call) === 'fetch.fetch' ||
    isImportedFetch(source, call.callee) ||
    hasSetting(call, 'responseType', 'stream')
  );
}

function hasSetting(call: NodeOf<'CallExpression'>, key: string, value: string): boolean {
  return call.arguments
    .flatMap((each) => (is(each, 'ObjectExpression') ? each.properties : []))
    .some(
      (each) =>
        is(each, 'Property') &&
        keyOf(each) === key &&
        is(each.value, 'Literal') &&
        each.value.value === value,
    );
}

/** Whether `callee` is some library's `fetch` under another name. */
function isImportedFetch(source: SourceCode, callee: Node): boolean {
  const specifier: Node | undefined = variableOf(source, callee)?.defs[0]?.node;
  return is(specifier, 'ImportSpecifier') && source.getText(specifier.imported) === 'fetch';
}

/** The call that reads the body of `response`, such as `response.json()`. */
export function bodyReadOf(response: Node): Node | undefined {
  const member = memberOf(response);
  const call = READS_BODY.test(keyOf(member) ?? '') ? member?.parent : undefined;
  return is(call, 'CallExpression') ? call : undefined;
}

/** The `new Request(…)` or `new Response(…)` that `node` is an argument of. */
function constructorCallOf(node: Node, name: string): Node | undefined {
  const { parent } = outermostValue(node);
  return is(parent, 'NewExpression') &&
    is(parent.callee, 'Identifier') &&
    parent.callee.name === name
    ? parent
    : undefined;
}

/** The call that `node` is given to, as an argument or in an object of options. */
export function receiverOf(node: Node): Node | undefined {
  const { parent } = outermostValue(node);
  const argument = is(parent, 'Property') ? parent.parent : node;
  return callOf(constructorCallOf(argument, 'Request') ?? argument)?.call;
}

/**
 * Each place where the result of `call`, or its `body`, is used: after `await`, and through
 * constants.
 */
export function usesOfResult(source: SourceCode, call: Node): Node[] {
  const uses = new Set([call]);
  // Iterating over a Set also visits what is added to it on the way.
  for (const use of uses) {
    const { parent } = outermostValue(use);
    const member = memberOf(use);
    if (is(parent, 'AwaitExpression')) uses.add(parent);
    else if (member && keyOf(member) === 'body') uses.add(member);
    else if (member && /^(catch|finally)$/.test(keyOf(member) ?? '')) uses.add(member.parent);
    else if (parent && keyOf(use) === 'body' && constructorCallOf(use, 'Response'))
      uses.add(parent);
    else if (is(parent, 'VariableDeclarator') && parent.parent.kind === 'const') {
      for (const read of readsOf(variableOf(source, parent.id))) uses.add(read);
    }
  }
  return [...uses];
}

/** `node`, or the outermost object or array literal that holds it. */
export function enclosingLiteral(node: Node): Node {
  const value = outermostValue(node);
  const { parent } = value;
  if (is(parent, 'Property') && parent.value === value) return enclosingLiteral(parent.parent);
  return is(parent, 'ArrayExpression') ? enclosingLiteral(parent) : value;
}
