import { mkdtempSync, realpathSync } from "node:fs";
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

const IMPORTED_BY_GUIDES = ["string-width@7.2.0"];

/** Packs and installs the built packages once, for all the checks. */
export default async function pack(project: TestProject): Promise<() => Promise<unknown>> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "selvage-release-")));
  const filters = published.map(({ name }) => `--filter=${name}`);
  await run(root, ["node", "scripts/run.mjs", "pnpm", ...filters, "pack", "--pack-destination", scratch]);
  const tarballs: Record<string, string> = {};
  for (const { name, manifest } of published) {
    tarballs[name] = join(scratch, `${name.replace("@selvage/", "selvage-")}-${manifest.version}.tgz`);
  }
  project.provide("scratch", scratch);
  project.provide("tarballs", tarballs);
  const specs = [...Object.values(tarballs), ...IMPORTED_BY_GUIDES];
  project.provide("consumer", await installInto(join(scratch, "consumer"), specs));
  // Node 20 is slow to remove so many files.
  return () => run(root, ["rm", "-rf", scratch]);
}
