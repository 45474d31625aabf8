import { existsSync, readFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { beforeAll, describe, expect, inject, test } from "vitest";
import { fromGit, fromTarballs, runInstallBlock } from "../src/documented-install";
import { published, root, withSiblings } from "../src/packages";
import { emptyProject, installInto, snapshotInto } from "../src/project";
import { run, userEnvironment } from "../src/run";
import { installNode, installRuntime } from "../src/runtimes";
import { entriesOf, expectCommandLine, expectUsable } from "./usable";

const scratch = inject("scratch");
const tarballs = inject("tarballs");

describe("a tarball needs nothing but its siblings", () => {
  test.each(published)("$name", async ({ name, folder }) => {
    const project = await installInto(
      join(scratch, "alone", folder),
      withSiblings(name).map((one) => tarballs[one]),
    );
    if (name === "@selvage/cli") await expectCommandLine(project);
    else await expectUsable(project, entriesOf(name));
    const { packages } = JSON.parse(readFileSync(join(project, "node_modules/.package-lock.json"), "utf8"));
    expect(Object.keys(packages).sort()).toEqual(
      withSiblings(name)
        .map((one) => `node_modules/${one}`)
        .sort(),
    );
  });
});

describe.each([
  ["10.9.11", "20.19.5"],
  ["12.2.3", "24.16.0"],
])("npm %s on Node %s", (npm, node) => {
  const folder = join(scratch, `npm-${npm}`);
  let clone;
  let settings;

  beforeAll(async () => {
    const programs = [await installRuntime("npm", npm), await installNode(node)];
    settings = { PATH: [...programs.map(dirname), userEnvironment().PATH].join(delimiter) };
    expect(await run(scratch, ["sh", "-c", "npm -v; node -v"], settings)).toBe(`${npm}\nv${node}\n`);
    clone = await snapshotInto(join(folder, "my clone"));
  });

  test("the README's install gives the libraries and the command line", async () => {
    const project = emptyProject(join(folder, "from tarballs"));
    await runInstallBlock(fromTarballs, clone, project, settings);
    await run(project, ["npm", "ci", "--offline"], settings);
    await expectCommandLine(project);
    await expectUsable(project, ["selvage", "@selvage/span"]);
  });

  test("an install from git gives the umbrella and the command line", async () => {
    const project = emptyProject(join(folder, "from git"));
    await runInstallBlock(fromGit, await snapshotInto(join(folder, "repository")), project, settings);
    await expectCommandLine(project);
    await expectUsable(project, entriesOf("selvage"));
    const notices = published
      .map(({ folder }) => `${folder}/THIRD-PARTY-NOTICES.txt`)
      .filter((file) => existsSync(join(root, file)));
    expect(
      ["LICENSE", "README.md", ...notices].filter((file) => !existsSync(join(project, "node_modules/selvage", file))),
    ).toEqual([]);
  });
});
