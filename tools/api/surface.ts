import { join } from 'node:path';
import ts from 'typescript';
import type { Package } from '../packaging/packages.js';

const printer = ts.createPrinter({ removeComments: true });

// Only the package's own declarations are listed, so the standard library need not be read.
const OPTIONS: ts.CompilerOptions = { module: ts.ModuleKind.NodeNext, types: [], noLib: true };

/** Every declaration that an entry point exports, and every one of the package's that those name. */
export function surfaceOf({ folder, exports }: Package): string {
  const entries = Object.entries(exports).flatMap(([path, target]) =>
    typeof target === 'string' ? [] : [{ path, file: join(folder, target.types) }],
  );
  const program = ts.createProgram(
    entries.map(({ file }) => file),
    OPTIONS,
  );
  const checker = program.getTypeChecker();
  const found = new Set<ts.Node>();

  function add(symbol: ts.Symbol | undefined): void {
    const target =
      symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target?.declarations ?? []) {
      const statement = ts.isVariableDeclaration(declaration)
        ? declaration.parent.parent
        : declaration;
      const own = join(statement.getSourceFile().fileName).startsWith(join(folder, 'dist'));
      if (!own || !statement.parent || !ts.isSourceFile(statement.parent) || found.has(statement))
        continue;
      found.add(statement);
      visit(statement);
    }
  }
  function visit(node: ts.Node): void {
    if (ts.isIdentifier(node)) add(checker.getSymbolAtLocation(node));
    node.forEachChild(visit);
  }

  const lists = entries.map(({ path, file }) => {
    const symbols = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)!)!,
    );
    symbols.forEach(add);
    return `// "${path}" exports\n${symbols
      .map(({ name }) => `//   ${name}\n`)
      .sort()
      .join('')}`;
  });
  const declarations = [...found].map((node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^(export )?(declare )?/, '')
      .replace(/import\("[^"]*"\)\./g, ''),
  );
  return `${[...lists, ...declarations.sort()].join('\n')}\n`;
}
