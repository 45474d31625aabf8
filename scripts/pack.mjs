import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ensureBuilt, packagesIn, pnpm } from "./workspace.mjs";

/**
 * Builds the libraries and the command, and writes their tarballs to `folder`. It removes their other versions there,
 * so that `*.tgz` names each package once.
 * @param {string} folder
 * @returns {void}
 */
export function pack(folder) {
  ensureBuilt("cli");
  const names = [...packagesIn("packages").map(({ name }) => name), "@selvage/cli"];
  const stems = names.map((name) => name.replace("@selvage/", "selvage-"));
  const ours = new RegExp(`^(${stems.join("|")})-\\d+\\.\\d+\\.\\d+(-[\\w.]+)?\\.tgz$`);
  mkdirSync(folder, { recursive: true });
  for (const file of readdirSync(folder)) if (ours.test(file)) rmSync(join(folder, file));
  pnpm([...names.map((name) => `--filter=${name}`), "pack", "--pack-destination", folder], "pipe");
  console.error(`Packed ${names.length} packages into ${folder}`);
}
