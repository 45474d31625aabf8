import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { withSiblings } from "../src/packages";
import { run } from "../src/run";
import { installRuntime } from "../src/runtimes";
import { expected, writeAnswers, writeFiles } from "../src/user-project";

const tarballs = inject("tarballs");
const specsOf = (names) => Object.fromEntries(names.map((name) => [name, `file:${tarballs[name]}`]));

/** A project that takes the umbrella's tarball as docs/install.md says. */
function projectWith(name) {
  const folder = join(inject("scratch"), name);
  const manifest = {
    private: true,
    dependencies: specsOf(["selvage"]),
    resolutions: specsOf(withSiblings("selvage")),
  };
  writeFiles(folder, { "package.json": JSON.stringify(manifest) });
  writeAnswers(folder);
  return folder;
}

async function expectAnswers(project, node, settings) {
  for (const program of ["main.mjs", "main.cjs"]) {
    expect(JSON.parse(await run(project, [...node, program], settings))).toEqual(expected);
  }
}

test("pnpm, with resolutions", async () => {
  const project = projectWith("pnpm");
  await run(project, [await installRuntime("pnpm", "10.34.9"), "install", "--no-frozen-lockfile"]);
  await expectAnswers(project, ["node"]);
});

test("Yarn Plug'n'Play, with resolutions", async () => {
  const project = projectWith("yarn");
  const yarn = await installRuntime("@yarnpkg/cli-dist", "4.18.1", "yarn");
  const settings = {
    // Yarn does not read npm's settings.
    YARN_NPM_REGISTRY_SERVER: (await run(project, ["npm", "config", "get", "registry"])).trim(),
    YARN_GLOBAL_FOLDER: join(project, ".yarn/global"),
    YARN_ENABLE_IMMUTABLE_INSTALLS: "false",
  };
  await run(project, [yarn, "install"], settings);
  expect([existsSync(join(project, ".pnp.cjs")), existsSync(join(project, "node_modules"))]).toEqual([true, false]);
  await expectAnswers(project, [yarn, "node"], settings);
});
