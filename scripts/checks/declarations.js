// API Extractor would do this, but it leaves out the members of `export * as`, and so the protocol.
import { relative } from 'node:path';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const isPrivate = (node) =>
  ts.isClassElement(node) &&
  !ts.isConstructorDeclaration(node) &&
  (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private ||
    (node.name && ts.isPrivateIdentifier(node.name)));

const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);

/** The bundler numbers the names that clash, in whatever order it meets them. */
const withoutNumbers = (text) => text.replace(/(?<=\w)\$\d+\b/g, '');

function print(node) {
  const { factory } = ts;
  const shown = ts.isClassDeclaration(node)
    ? factory.updateClassDeclaration(
        node,
        node.modifiers,
        node.name,
        node.typeParameters,
        node.heritageClauses,
        node.members.filter((member) => !isPrivate(member)),
      )
    : node;
  const text = printer.printNode(ts.EmitHint.Unspecified, shown, node.getSourceFile());
  return withoutNumbers(text).replace(/^(export )?(declare )?/, '');
}

/** The package that holds a symbol: a workspace folder or a dependency's name, if it has one. */
function homeOf(symbol) {
  const file = symbol.declarations?.[0]?.getSourceFile().fileName;
  const path = file ? relative('.', file).replaceAll('\\', '/') : '';
  return (/.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(path) ?? /^packages\/([^/]+)/.exec(path))?.[1];
}

/**
 * A package's record: the names at each entry point, then every declaration that they reach,
 * exported or not. `untyped` names those with an `any`, written or from a type that is not found.
 */
export function describePackage(program, folder, entries) {
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const reached = new Set();
  const borrowed = new Set();
  const untyped = new Set();

  function visit(node, owner) {
    if (isPrivate(node)) return;
    if (node.kind === ts.SyntaxKind.AnyKeyword) untyped.add(owner);
    const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (named) {
      const symbol = resolve(named);
      const declaration = symbol.declarations?.[0];
      if (checker.isUnknownSymbol(symbol)) untyped.add(owner);
      else if (homeOf(symbol) !== folder) {
        if (symbol !== named) borrowed.add(`${withoutNumbers(node.text)} from ${homeOf(symbol)}`);
      } else if (statementOf(declaration).parent?.kind === ts.SyntaxKind.SourceFile) {
        reached.add(symbol);
      }
    }
    ts.forEachChild(node, (child) => visit(child, owner));
  }

  function exportsOf(module, prefix = '') {
    return checker.getExportsOfModule(module).flatMap((exported) => {
      const name = prefix + exported.name;
      let symbol = resolve(exported);
      if (checker.isUnknownSymbol(symbol)) untyped.add(name);
      // The bundler gives each member of a namespace an alias, such as `protocol_Frame`.
      if (prefix && symbol.name === `${module.name}_${exported.name}`) {
        const { type } = symbol.declarations[0];
        symbol = resolve(checker.getSymbolAtLocation(type.typeName ?? type.exprName));
      }
      const typeOnly = exported.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
      const line = `  ${typeOnly || !(symbol.flags & ts.SymbolFlags.Value) ? 'type' : 'value'} ${name}`;
      if (homeOf(symbol) !== folder) return `${line} from ${homeOf(symbol)}`;
      if (symbol.flags & ts.SymbolFlags.Module) return exportsOf(symbol, `${name}.`);
      reached.add(symbol);
      const declared = withoutNumbers(symbol.name);
      return declared === exported.name ? line : `${line} = ${declared}`;
    });
  }

  const sections = entries.map(({ specifier, file }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    return [`# ${specifier}`, ...(module ? exportsOf(module).sort() : [])].join('\n');
  });
  const declarations = [];
  // The set grows as it is walked.
  for (const symbol of reached) {
    const statements = symbol.declarations.map(statementOf);
    const name = withoutNumbers(symbol.name);
    for (const statement of statements) visit(statement, name);
    declarations.push([name, statements.map(print).join('\n')]);
  }
  const uses = [...borrowed].sort().map((line) => `  ${line}`);
  if (uses.length > 0) sections.push(['# Types from other packages', ...uses].join('\n'));
  if (reached.size > 0) sections.push('# Declarations', ...declarations.sort().map(([, t]) => t));
  return { text: `${sections.join('\n\n')}\n`, untyped };
}
