import { type Context, ReferenceType, ReflectionKind, type TypeScript as ts } from "typedoc";

/** A class may extend a private constant that holds a class. This names the class that users know in its place. */
export function nameBaseClasses(context: Context, checker: ts.TypeChecker): void {
  for (const reflection of context.project.getReflectionsByKind(ReflectionKind.Class)) {
    const symbol = context.getSymbolFromReflection(reflection);
    if (!symbol || !reflection.isDeclaration()) continue;
    const [base] = reflection.extendedTypes ?? [];
    if (!(base instanceof ReferenceType)) continue;
    const written = base.name;
    const known = checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes()?.[0]?.symbol.name ?? written;
    const members = (reflection.children ?? []).flatMap((child) => [child, ...(child.signatures ?? [])]);
    for (const type of [base, ...members.map(({ overwrites }) => overwrites)]) {
      if (type) type.name = type.name.replace(written, known);
    }
  }
}
