// An install from git is the umbrella, so the root has the umbrella's version. Changesets does not version the root.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./workspace.mjs";

const { version } = JSON.parse(readFileSync(join(root, "packages/selvage/package.json"), "utf8"));
const path = join(root, "package.json");
writeFileSync(path, `${JSON.stringify({ ...JSON.parse(readFileSync(path, "utf8")), version }, null, 2)}\n`);
