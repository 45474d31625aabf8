// Doc comments leave the imports out of their examples. On a page, an example must run as it is copied.
import { type DeclarationReflection, type Reflection, TypeScript as ts } from "typedoc";
import type { EntryPoint } from "./entry-points";
import type { ImportPaths } from "./import-paths";

/** Starts each example in `module` with the imports that it needs. */
export function completeExamples(module: DeclarationReflection, entryPoint: EntryPoint, paths: ImportPaths): void {
  const visit = (reflection: Reflection): void => {
    for (const part of reflection.comment?.getTags("@example").flatMap(({ content }) => content) ?? []) {
      part.text = part.text.replace(/^(```js\n)(.*)(```)$/s, (_, open: string, code: string, close: string) => {
        const imports = importsOf(code, entryPoint, paths);
        return open + (imports && `${imports}\n`) + code + close;
      });
    }
    reflection.traverse(visit);
  };
  visit(module);
}

function importsOf(code: string, entryPoint: EntryPoint, paths: ImportPaths): string {
  const byPath = new Map<string, string[]>();
  for (const name of freeNames(code).sort()) {
    const path = paths.umbrellaFor(entryPoint, name)?.path;
    if (path) byPath.set(path, [...(byPath.get(path) ?? []), name]);
  }
  return [...byPath.keys()]
    .sort()
    .map((path) => `import { ${byPath.get(path)!.join(", ")} } from "${path}";\n`)
    .join("");
}

/** The names that `code` uses and does not declare. */
function freeNames(code: string): string[] {
  const used = new Set<string>();
  const declared = new Set<string>();
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) {
      const parent: ts.Node & { name?: ts.Node } = node.parent;
      if (parent.name !== node || ts.isShorthandPropertyAssignment(parent)) used.add(node.text);
      else if (!ts.isPropertyAccessExpression(parent) && !ts.isObjectLiteralElement(parent)) declared.add(node.text);
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("example.js", code, ts.ScriptTarget.Latest, true));
  return [...used].filter((name) => !declared.has(name));
}
