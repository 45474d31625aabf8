import { readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { published, readManifest, root } from "../src/packages";
import { snapshotInto } from "../src/project";
import { run, tool } from "../src/run";

const versions = (repository) => published.map(({ folder }) => readManifest(join(repository, folder)).version);

test.each([
  ["@selvage/cli", "minor", ["@selvage/cli"]],
  ["@selvage/collate", "major", ["@selvage/collate", "@selvage/search", "selvage", "@selvage/cli"]],
  // Even a patch must reach the command line, which inlines the libraries.
  ["@selvage/encoding", "patch", ["@selvage/encoding", "@selvage/repair", "selvage", "@selvage/cli"]],
])("a change to %s (%s) bumps only %j", async (name, bump, expected) => {
  const repository = await snapshotInto(join(inject("scratch"), "versioning", name));
  symlinkSync(join(root, "node_modules"), join(repository, "node_modules"));
  const version = () => run(repository, [tool("changeset"), "version"]);
  const changesets = join(repository, ".changeset");

  // The changesets that are waiting must apply too.
  await version();
  expect(readdirSync(changesets).filter((file) => file.endsWith(".md") && file !== "README.md")).toEqual([]);

  const before = versions(repository);
  writeFileSync(join(changesets, "trial.md"), `---\n"${name}": ${bump}\n---\n\nA trial.\n`);
  await version();
  const after = versions(repository);
  expect(published.filter((_, i) => before[i] !== after[i]).map((one) => one.name)).toEqual(expected);
  rmSync(repository, { recursive: true });
});
