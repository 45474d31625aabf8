import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix, resolve } from "node:path";

/** A path that users can import from. */
export interface EntryPoint {
  /** As it is written in an import, such as "@selvage/span/bytes". */
  path: string;
  /** The built file that holds its types and doc comments. */
  declarations: string;
  /** The package's description. A subpath has none. */
  description: string | undefined;
  /** Whether it belongs to `selvage`, which only exports again what the other packages have. */
  isUmbrella: boolean;
}

interface Manifest {
  name: string;
  description?: string;
  private?: boolean;
  exports: Record<string, string | { import: { types: string } }>;
}

/** Every entry point in the `exports` of the public packages in `folder`, in order of path. */
export function findEntryPoints(folder: string): EntryPoint[] {
  return readdirSync(folder)
    .map((name) => resolve(folder, name))
    .filter((home) => existsSync(join(home, "package.json")))
    .flatMap(entryPointsOf)
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}

function entryPointsOf(home: string): EntryPoint[] {
  const manifest: Manifest = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
  if (manifest.private) return [];
  return Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    if (subpath === "./package.json") return [];
    const path = posix.join(manifest.name, subpath);
    const types = typeof target === "string" ? undefined : target.import?.types;
    if (!types) throw new Error(`${path} has no types: give it "import": { "types": … } in its package's exports`);
    const declarations = join(home, types);
    if (!existsSync(declarations)) throw new Error(`${declarations} is missing: run "pnpm build" at the root first`);
    const description = subpath === "." ? manifest.description : undefined;
    return { path, declarations, description, isUmbrella: manifest.name === "selvage" };
  });
}
