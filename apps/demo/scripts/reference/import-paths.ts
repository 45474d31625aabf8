import { TypeScript as ts } from "typedoc";
import type { EntryPoint } from "./entry-points";

/** Knows every path from which each export can be imported. */
export class ImportPaths {
  readonly #exports = new Map<EntryPoint, Map<string, ts.Symbol>>();

  constructor(program: ts.Program, entryPoints: readonly EntryPoint[]) {
    const checker = program.getTypeChecker();
    const original = (symbol: ts.Symbol): ts.Symbol =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const entryPoint of entryPoints) {
      const module = checker.getSymbolAtLocation(program.getSourceFile(entryPoint.declarations)!)!;
      const symbols = checker.getExportsOfModule(module);
      this.#exports.set(entryPoint, new Map(symbols.map((symbol) => [symbol.name, original(symbol)])));
    }
  }

  /** The entry points that have the same export as `entryPoint` has under `name`, itself included. */
  of(entryPoint: EntryPoint, name: string): EntryPoint[] {
    const symbol = this.#exports.get(entryPoint)!.get(name);
    return [...this.#exports].filter(([, exports]) => symbol && exports.get(name) === symbol).map(([other]) => other);
  }

  /** Where code about `entryPoint` imports `name` from: its own part of the umbrella, or else the first that has it. */
  umbrellaFor(entryPoint: EntryPoint, name: string): EntryPoint | undefined {
    return [...this.umbrellasOf(entryPoint), ...this.#exports.keys()].find(
      (other) => other.isUmbrella && this.#exports.get(other)!.has(name),
    );
  }

  /** The umbrella's entry points that have all the exports of `entryPoint`. */
  umbrellasOf(entryPoint: EntryPoint): EntryPoint[] {
    const names = [...this.#exports.get(entryPoint)!.keys()];
    return [...this.#exports.keys()].filter(
      (other) => other.isUmbrella && names.every((name) => this.of(entryPoint, name).includes(other)),
    );
  }
}
