// Reads the checkout's own build, so that recording a new export needs no packing or installing.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript5';
import { expect, test } from 'vitest';
import { readJson, root } from './shell.ts';

const libraries = readdirSync(join(root, 'packages')).filter(
  (library) => !readJson(root, 'packages', library, 'package.json').private,
);
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** Each entry point's exports, and every declaration of the package that they reach. */
function surface(folder) {
  const { name, exports } = readJson(folder, 'package.json');
  const entries = Object.entries(exports).filter(([, target]) => target.types);
  const paths = entries.map(([, target]) => join(folder, target.types.default));
  const program = ts.createProgram(paths, {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const declarations = new Set<ts.Node>();

  const reach = (symbol) => {
    const target =
      symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const node of target?.declarations ?? []) {
      const statement = ts.findAncestor(
        node,
        (each) => each.parent && ts.isSourceFile(each.parent),
      );
      if (statement && node.getSourceFile().fileName.startsWith(join(folder, 'dist')))
        add(statement);
    }
  };
  const visit = (node) => {
    if (ts.isIdentifier(node)) reach(checker.getSymbolAtLocation(node));
    else node.forEachChild(visit);
  };
  const add = (statement) =>
    declarations.has(statement) || (declarations.add(statement), visit(statement));

  const lists = entries.map(([subpath], index) => {
    const file = program.getSourceFile(paths[index]);
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(file));
    symbols.forEach(reach);
    file.statements.filter(ts.isModuleDeclaration).forEach(add);
    return `${join(name, subpath)}: ${symbols
      .map((symbol) => symbol.name)
      .sort()
      .join(', ')}`;
  });
  const texts = Array.from(declarations, (node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^(export )?(declare )?/, ''),
  );
  return `${lists.join('\n')}\n\n${texts.sort().join('\n')}\n`;
}

test.each(libraries)('the public surface of @ctx/%s is the recorded one', async (library) => {
  await expect(surface(join(root, 'packages', library))).toMatchFileSnapshot(
    join(root, 'packages', library, 'api.txt'),
  );
});
