import { randomUUID } from "node:crypto";
import { existsSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "./packages";
import { installInto } from "./project";
import { run } from "./run";

/**
 * The path of a runtime or a package manager, from its npm package. These are too large to be dependencies of the
 * workspace, which every first `npm test` would download.
 */
export async function installRuntime(name: string, version: string, command: string = name): Promise<string> {
  const folder = join(root, ".cache", `${name}-${version}`);
  const binary = join(folder, "node_modules", ".bin", command);
  if (existsSync(binary)) return binary;
  // Two checks may want the same tool at once, and neither must see half an install.
  const staged = await installInto(`${folder}-${randomUUID()}`, [`${name}@${version}`]);
  try {
    renameSync(staged, folder);
  } catch {
    rmSync(staged, { recursive: true });
    if (!existsSync(binary)) throw new Error(`${folder} has no ${command}: remove the folder, and try again`);
  }
  return binary;
}

/** The path of a version of Node. Its makers publish none on npm, so it comes from conda-forge. */
export async function installNode(version: string, system: "native" | "windows" = "native"): Promise<string> {
  const folder = join(root, ".cache", `nodejs-${version}-${system}`);
  const binary = join(folder, system === "windows" ? "node.exe" : "bin/node");
  const create = ["micromamba", "create", "--yes", "--override-channels", "--channel", "conda-forge"];
  if (system === "windows") create.push("--platform", "win-64");
  if (!existsSync(binary)) await run(root, [...create, "--prefix", folder, `nodejs==${version}`]);
  return binary;
}
