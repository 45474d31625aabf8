import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fencedBlocks } from "./examples";
import { root } from "./packages";
import { run } from "./run";

const CLONE = "/path/to/clone";

/** Runs a page's one `sh` block that holds `mark` in `project`, as a user would who has Selvage in `clone`. */
export function runInstallBlock(
  [page, mark]: readonly [string, string],
  clone: string,
  project: string,
  settings: NodeJS.ProcessEnv = {},
): Promise<string> {
  const blocks = fencedBlocks(readFileSync(join(root, page), "utf8")).filter(
    ({ language, code }) => language === "sh" && code.includes(mark),
  );
  if (blocks.length !== 1) throw new Error(`${page} must have one sh block with ${mark}, but has ${blocks.length}`);
  return run(project, ["sh", "-ec", blocks[0]!.code.replaceAll(CLONE, clone)], {
    // The packages are built already, and turbo need not build them again. `.ci/run` starts with a cold build.
    TURBO_CACHE_DIR: join(root, ".turbo/cache"),
    npm_config_audit: "false",
    ...settings,
  });
}

/** The README's way to install. */
export const fromTarballs = ["README.md", CLONE] as const;

export const fromGit = ["docs/install.md", `git+file://${CLONE}`] as const;
