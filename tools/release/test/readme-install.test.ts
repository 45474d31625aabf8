// The README's install, from a fresh clone. Each test goes on from the one before.
import { appendFileSync, cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { fromTarballs, runInstallBlock } from "../src/documented-install";
import { published, readManifest } from "../src/packages";
import { emptyProject, snapshotInto } from "../src/project";
import { run } from "../src/run";
import { entriesOf, expectCommandLine, expectUsable } from "./usable";

const folder = join(inject("scratch"), "readme");
const clone = await snapshotInto(join(folder, "my clone"));
const project = emptyProject(join(folder, "my project"));

/** Each package is there once, from a tarball in the project, and nothing came from the registry. */
function expectOnlyTarballs() {
  const { packages } = JSON.parse(readFileSync(join(project, "package-lock.json"), "utf8"));
  const sources = Object.entries(packages).flatMap(([path, { resolved }]) => (path ? [[path, resolved]] : []));
  const ours = published.map(({ name }) => [`node_modules/${name}`, expect.stringMatching(/^file:vendor\//)]);
  expect(Object.fromEntries(sources)).toEqual(Object.fromEntries(ours));
}

test("it gives every entry point and the command", async () => {
  await runInstallBlock(fromTarballs, clone, project);
  expectOnlyTarballs();
  await expectUsable(
    project,
    published.flatMap(({ name }) => entriesOf(name)),
  );
  await expectCommandLine(project);
});

test("a second install takes what changed, with or without a new version", async () => {
  const cli = join(clone, "apps/cli");
  writeFileSync(join(cli, "package.json"), JSON.stringify({ ...readManifest(cli), version: "99.0.0" }));
  appendFileSync(join(clone, "packages/selvage/README.md"), "A trial.\n");
  writeFileSync(join(project, "vendor/selvage/selvage-notes.txt"), "");
  await runInstallBlock(fromTarballs, clone, project);
  expectOnlyTarballs();
  expect(readManifest(join(project, "node_modules/@selvage/cli")).version).toBe("99.0.0");
  expect(readFileSync(join(project, "node_modules/selvage/README.md"), "utf8")).toMatch(/A trial.\n$/);
  expect(readdirSync(join(project, "vendor/selvage"))).toHaveLength(published.length + 1);
});

test("a copy of the project installs with npm ci, without a cache or a network", async () => {
  const copy = join(folder, "elsewhere/copy");
  cpSync(project, copy, { recursive: true, filter: (path) => !path.endsWith("node_modules") });
  await run(copy, ["npm", "ci", "--offline", "--no-audit", `--cache=${join(folder, "cache")}`]);
  await expectCommandLine(copy);
});
