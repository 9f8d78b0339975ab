import { is, keyOf, type Node, type SourceCode, unwrap, variableOf } from './syntax.ts';

/** Constants can refer to each other in a circle, so we follow only this many steps. */
const MAX_DEPTH = 8;

/**
 * Returns the export of a ctx package that `node` names, such as `'core.withTimeout'`, or `'core'`
 * for the whole module. The rules use this in place of type information. It follows renamed and
 * namespace imports, `require`, `import()` and constants. Anything from another library gives
 * undefined.
 */
export function resolveImport(source: SourceCode, node: Node, depth = 0): string | undefined {
  const inner = unwrap(node);
  const member = (object: Node, key: string | undefined): string | undefined => {
    const module = resolveImport(source, object, depth + 1);
    return module && key && !module.includes('.') ? `${module}.${key}` : undefined;
  };
  if (depth > MAX_DEPTH) return undefined;
  // A string names a module only if an import led us to it, and not if it is the node asked about.
  if (is(inner, 'Literal'))
    return depth ? /^@ctx\/([^/.]+)/.exec(String(inner.value))?.[1] : undefined;
  if (is(inner, 'MemberExpression')) return member(inner.object, keyOf(inner));
  if (is(inner, 'TSQualifiedName')) return member(inner.left, inner.right.name);
  if (is(inner, 'TSImportType') && is(inner.qualifier, 'Identifier')) {
    // Older parsers have only `argument`.
    const type: { source?: Node; argument: Node } = inner;
    const from = type.source ?? type.argument;
    return member(is(from, 'TSLiteralType') ? from.literal : from, inner.qualifier.name);
  }
  const loaded = moduleLoadedBy(inner);
  if (loaded) return is(loaded, 'Literal') ? resolveImport(source, loaded, depth + 1) : undefined;

  const definition = variableOf(source, inner)?.defs[0];
  const declaration: Node | undefined = definition?.node;
  if (is(declaration, 'ImportNamespaceSpecifier', 'ImportSpecifier')) {
    const statement = declaration.parent;
    if (!is(statement, 'ImportDeclaration')) return undefined;
    if (!is(declaration, 'ImportSpecifier'))
      return resolveImport(source, statement.source, depth + 1);
    const name = declaration.imported;
    return member(statement.source, is(name, 'Identifier') ? name.name : name.value);
  }
  if (is(declaration, 'TSImportEqualsDeclaration')) {
    return resolveImport(source, declaration.moduleReference, depth + 1);
  }
  if (!is(declaration, 'VariableDeclarator') || !declaration.init) return undefined;
  if (declaration.parent.kind === 'let' || is(declaration.init, 'Literal')) return undefined;
  if (is(declaration.id, 'Identifier')) return resolveImport(source, declaration.init, depth + 1);
  const property = (definition?.name as Node | undefined)?.parent;
  return property?.parent === declaration.id
    ? member(declaration.init, keyOf(property))
    : undefined;
}

function moduleLoadedBy(node: Node): Node | undefined {
  if (is(node, 'TSExternalModuleReference')) return node.expression;
  if (is(node, 'AwaitExpression') && is(node.argument, 'ImportExpression')) {
    return node.argument.source;
  }
  const isRequire =
    is(node, 'CallExpression') && is(node.callee, 'Identifier') && node.callee.name === 'require';
  return isRequire ? node.arguments[0] : undefined;
}

/** The export of a ctx package that `node` calls. */
export function resolveCallee(
  source: SourceCode,
  node: Node | null | undefined,
): string | undefined {
  const inner = node && unwrap(node);
  return is(inner, 'CallExpression') ? resolveImport(source, inner.callee) : undefined;
}
