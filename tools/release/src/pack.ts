import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type {} from "vitest";
import type { TestProject } from "vitest/node";
import { published, root } from "./packages";
import { installInto } from "./project";
import { run } from "./run";

declare module "vitest" {
  interface ProvidedContext {
    /** A folder outside the checkout, removed at the end. */
    scratch: string;
    /** Paths, by package name. */
    tarballs: Record<string, string>;
    /** A project with every tarball installed. */
    consumer: string;
  }
}

/** Packs and installs the built packages once, for all the checks. */
export default async function pack(project: TestProject): Promise<() => void> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "selvage-release-")));
  const tarballs: Record<string, string> = {};
  for (const { name, folder } of published) {
    tarballs[name] = join(scratch, `${name.replace(/\W/g, "_")}.tgz`);
    await run(root, ["node", "scripts/run.mjs", "pnpm", "--dir", folder, "pack", "--out", tarballs[name]]);
  }
  project.provide("scratch", scratch);
  project.provide("tarballs", tarballs);
  project.provide("consumer", await installInto(join(scratch, "consumer"), Object.values(tarballs)));
  return () => rmSync(scratch, { recursive: true });
}
