import { appendFileSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, beforeEach, describe, expect, inject, test } from "vitest";
import { published, readManifest, root } from "../src/packages";
import { commitAll, snapshotInto } from "../src/project";
import { run } from "../src/run";

const repository = join(inject("scratch"), "versioning");
const versionOf = (folder) => readManifest(join(repository, folder)).version;
const applyChangesets = () => run(repository, ["npm", "run", "version-packages"]);

function addChangeset(name, bump) {
  writeFileSync(
    join(repository, ".changeset", `${name.replace(/\W/g, "")}.md`),
    `---\n"${name}": ${bump}\n---\n\nA trial.\n`,
  );
}

beforeAll(async () => {
  await snapshotInto(repository);
  symlinkSync(join(root, "node_modules"), join(repository, "node_modules"));
  // The changesets that are waiting must apply too.
  await applyChangesets();
  expect(readdirSync(join(repository, ".changeset"))).toEqual(["config.json"]);
  await commitAll(repository);
  await run(repository, ["git", "branch", "start"]);
});

beforeEach(async () => {
  await run(repository, ["git", "reset", "--hard", "start"]);
  await run(repository, ["git", "clean", "--force"]);
});

test.each([
  ["@selvage/cli", "minor", ["@selvage/cli"]],
  ["@selvage/collate", "major", ["@selvage/collate", "@selvage/search", "selvage", "@selvage/cli"]],
])("a change to %s (%s) bumps only %j", async (name, bump, expected) => {
  const before = published.map(({ folder }) => versionOf(folder));
  addChangeset(name, bump);
  await applyChangesets();
  expect(published.filter(({ folder }, i) => before[i] !== versionOf(folder)).map((one) => one.name)).toEqual(expected);
  expect(versionOf(".")).toBe(versionOf("packages/selvage"));
});

/** The libraries that the check of the changesets fails for. */
const lacking = () =>
  run(repository, ["node", "scripts/check-changesets.mjs"]).then(
    () => [],
    ({ message }) => message.match(/^\S+(?= inlines | needs )/gm),
  );

test.each([
  ["index.md", "export function trial(): void;"],
  ["bytes.md", "export { split }"],
  ["trial.md", "export interface Trial {"],
])("a new export in %s needs a minor release of its package and of the umbrella", async (report, line) => {
  appendFileSync(join(repository, "packages/span/api", report), `${line}\n`);
  addChangeset("@selvage/span", "patch");
  expect(await lacking()).toEqual(["@selvage/span", "selvage"]);
  addChangeset("@selvage/span", "minor");
  // An edit to the changelog is not a release.
  appendFileSync(join(repository, "packages/span/CHANGELOG.md"), "A trial.\n");
  await commitAll(repository);
  expect(await lacking()).toEqual(["selvage"]);
  addChangeset("selvage", "minor");
  expect(await lacking()).toEqual([]);
  await applyChangesets();
  expect(await lacking()).toEqual([]);
  await commitAll(repository);
  expect(await lacking()).toEqual([]);
});

describe("a change in internal/", () => {
  const change = (file) => appendFileSync(join(repository, "internal", file), "// A trial.\n");

  test("fails until each library that inlines it has a changeset, and passes once they are applied", async () => {
    expect(await lacking()).toEqual([]);
    change("encodings/src/index.ts");
    expect(await lacking()).toEqual(["@selvage/encoding", "@selvage/repair"]);
    addChangeset("@selvage/encoding", "patch");
    await commitAll(repository);
    expect(await lacking()).toEqual(["@selvage/repair"]);
    addChangeset("@selvage/repair", "patch");
    expect(await lacking()).toEqual([]);
    await applyChangesets();
    expect(await lacking()).toEqual([]);
    await commitAll(repository);
    expect(await lacking()).toEqual([]);
  });

  test("needs no changeset if it is only to a test", async () => {
    change("encodings/src/trial.test.ts");
    await commitAll(repository);
    expect(await lacking()).toEqual([]);
  });
});
