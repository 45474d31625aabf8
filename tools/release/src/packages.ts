import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

export const root: string = resolve(import.meta.dirname, "../../..");

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly private?: boolean;
  readonly exports?: Record<string, string | { import: { types: string } }>;
  readonly publishConfig?: { readonly registry?: string };
  readonly dependencies?: Record<string, string>;
}

export interface Published {
  readonly name: string;
  /** From the root. */
  readonly folder: string;
  readonly manifest: Manifest;
  /** What users import, each with the path of its built types. */
  readonly entries: readonly { readonly specifier: string; readonly types: string }[];
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

export const published: readonly Published[] = ["packages", "apps"]
  .flatMap((group) => readdirSync(join(root, group)).map((name) => `${group}/${name}`))
  .map(describe)
  .filter(({ manifest }) => !manifest.private);

function describe(folder: string): Published {
  const manifest = readManifest(join(root, folder));
  const entries = Object.entries(manifest.exports ?? {}).flatMap(([subpath, target]) =>
    typeof target === "string"
      ? []
      : [{ specifier: manifest.name + subpath.slice(1), types: join(root, folder, target.import.types) }],
  );
  return { name: manifest.name, folder, manifest, entries };
}

/** A package and the published packages that it needs, however indirectly. */
export function withSiblings(name: string): string[] {
  const found = published.find((candidate) => candidate.name === name);
  return found ? [...new Set([name, ...Object.keys(found.manifest.dependencies ?? {}).flatMap(withSiblings)])] : [];
}
