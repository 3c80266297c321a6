import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

const SKIPPED = /^(node_modules|dist|templates|fixtures|\..*)$/;
const ENDINGS = ['', '.ts', '.tsx', '/index.ts'];

/** Every script in a folder and below it. */
export function scriptsIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return SKIPPED.test(entry.name) ? [] : scriptsIn(path);
    return /\.[cm]?[jt]sx?$/.test(path) ? path : [];
  });
}

function readImport(node) {
  // With verbatimModuleSyntax, `import { type A }` still loads the module.
  if (ts.isImportDeclaration(node)) {
    return [node.moduleSpecifier, node.importClause?.isTypeOnly ? 'type' : 'static'];
  }
  if (ts.isExportDeclaration(node)) {
    return [node.moduleSpecifier, node.isTypeOnly ? 'type' : 'static'];
  }
  if (ts.isImportTypeNode(node)) return [node.argument.literal, 'type'];
  if (!ts.isCallExpression(node)) return [];
  if (node.expression.kind === ts.SyntaxKind.ImportKeyword) return [node.arguments[0], 'dynamic'];
  return node.expression.text === 'require' ? [node.arguments[0], 'static'] : [];
}

/** A file's imports. `kind` is `static`, `dynamic` or `type`; a relative one has a `path`. */
export function importsOf(file) {
  const imports = [];
  function visit(node) {
    const [literal, kind] = readImport(node);
    if (literal && ts.isStringLiteralLike(literal)) {
      const specifier = literal.text;
      const base = specifier.startsWith('.') ? posix.join(file, '..', specifier) : undefined;
      const path = base && base + (ENDINGS.findLast((end) => existsSync(base + end)) ?? '');
      imports.push({ specifier, kind, path });
    }
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest));
  return imports;
}

/** The ways round that lead from a node back to itself. */
export function cyclesIn(nodes, next) {
  const done = new Set();
  function from(node, trail) {
    if (trail.includes(node)) return [[...trail.slice(trail.indexOf(node)), node].join(' -> ')];
    if (done.has(node)) return [];
    done.add(node);
    return next(node).flatMap((other) => from(other, [...trail, node]));
  }
  return nodes.flatMap((node) => from(node, []));
}
