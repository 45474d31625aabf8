import { existsSync } from "node:fs";
import { join } from "node:path";
import { root } from "./packages";
import { installInto } from "./project";

/**
 * The path of a runtime's binary, from the npm package of its name. These are too large to be dependencies of the
 * workspace, which every first `npm test` would download.
 */
export async function installRuntime(name: string, version: string): Promise<string> {
  const folder = join(root, ".cache", `${name}-${version}`);
  const binary = join(folder, "node_modules", ".bin", name);
  if (!existsSync(binary)) await installInto(folder, [`${name}@${version}`]);
  return binary;
}
