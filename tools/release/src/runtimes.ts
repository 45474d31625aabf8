import { existsSync } from "node:fs";
import { join } from "node:path";
import { root } from "./packages";
import { installInto } from "./project";

/**
 * The path of a runtime or a package manager, from its npm package. These are too large to be dependencies of the
 * workspace, which every first `npm test` would download.
 */
export async function installRuntime(name: string, version: string, command: string = name): Promise<string> {
  const folder = join(root, ".cache", `${name}-${version}`);
  const binary = join(folder, "node_modules", ".bin", command);
  if (!existsSync(binary)) await installInto(folder, [`${name}@${version}`]);
  return binary;
}
