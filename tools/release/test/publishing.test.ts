// A whole release, to a registry on loopback.
import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { published, root } from "../src/packages";
import { snapshotInto } from "../src/project";
import { startRegistry } from "../src/registry";
import { run, tool, userEnvironment } from "../src/run";
import { installRuntime } from "../src/runtimes";
import { expected, writeAnswers, writeFiles } from "../src/user-project";

const scratch = join(inject("scratch"), "publishing");
const pnpm = await installRuntime("pnpm", "10.34.9");
const yarn = await installRuntime("@yarnpkg/cli-dist", "4.18.1", "yarn");
// pnpm leaves the publishing itself to npm, and the trial takes the one that the release workflow installs.
const workflow = readFileSync(join(root, ".github/workflows/release.yml"), "utf8");
const npm = await installRuntime("npm", /--global npm@(\S+)/.exec(workflow)[1]);
let registry;
let repository;

function changeset(...args) {
  const PATH = dirname(pnpm) + delimiter + userEnvironment().PATH;
  return run(repository, [tool("changeset"), ...args], { ...registry.settings, PATH, npm_config_npm_path: npm });
}

async function versionsOnRegistry() {
  const versionsOf = async ({ name }) => [name, Object.keys((await registry.ask(`/${name}`)).versions ?? {})];
  return Object.fromEntries(await Promise.all(published.map(versionsOf)));
}

beforeAll(async () => {
  // A package's own registry would win over the settings, and this check would publish there.
  expect(published.flatMap(({ manifest }) => Object.keys(manifest.publishConfig ?? {})).join()).not.toMatch("registry");
  registry = await startRegistry(join(scratch, "registry"));
  repository = await snapshotInto(join(scratch, "repository"));
  const waiting = readdirSync(join(repository, ".changeset")).filter((file) => file.endsWith(".md"));
  for (const file of waiting) rmSync(join(repository, ".changeset", file));

  // pnpm reads the installed siblings to turn "workspace:" into versions.
  const filters = published.map(({ name }) => `--filter=${name}`);
  await run(repository, [pnpm, "install", "--frozen-lockfile", "--prefer-offline", "--ignore-scripts", ...filters]);
  for (const { folder } of published) {
    cpSync(join(root, folder, "dist"), join(repository, folder, "dist"), { recursive: true });
  }
  await registry.ask("/-/ping");
  await changeset("publish", "--no-git-tag");
});

afterAll(() => registry?.stop());

test("the registry has each package, at its version", async () => {
  const versions = published.map(({ name, manifest }) => [name, [manifest.version]]);
  expect(await versionsOnRegistry()).toEqual(Object.fromEntries(versions));
});

describe.each([
  { manager: "npm", add: ["npm", "install"], node: ["node"], exec: ["npm", "exec", "--no", "--"] },
  { manager: "pnpm", add: [pnpm, "add"], node: ["node"], exec: [pnpm, "exec"] },
  { manager: "Yarn Plug'n'Play", add: [yarn, "add"], node: [yarn, "node"], exec: [yarn, "run"] },
])("$manager installs, with no overrides,", ({ manager, add, node, exec }) => {
  /** Installs one package in a new project. */
  async function projectWith(name) {
    const folder = join(scratch, `${manager} ${name}`.replace(/\W/g, "_"));
    const inProject = (...command) => run(folder, command, registry.settings);
    writeFiles(folder, { "package.json": '{ "private": true }' });
    await inProject(...add, name);
    return { folder, inProject };
  }

  test("one library and those that it needs", async () => {
    const { folder, inProject } = await projectWith("@selvage/search");
    const search = 'createSearch(["Köln", "München"])("munchen")[0].item';
    writeFiles(folder, { "main.mjs": `import { createSearch } from "@selvage/search";\nconsole.log(${search});` });
    expect(await inProject(...node, "main.mjs")).toBe("München\n");
  });

  test("the umbrella", async () => {
    const { folder, inProject } = await projectWith("selvage");
    writeAnswers(folder);
    for (const program of ["main.mjs", "main.cjs"]) {
      expect(JSON.parse(await inProject(...node, program))).toEqual(expected);
    }
  });

  test("the command", async () => {
    const { folder, inProject } = await projectWith("@selvage/cli");
    // The rules are read by a parser that the command loads from beside itself.
    writeFiles(folder, {
      "a.txt": "RenÃ©e  \n",
      ".editorconfig": "root = true\n[*]\ntrim_trailing_whitespace = true\n",
    });
    expect(await inProject(...exec, "selvage", "clean", "--editorconfig", "--fix-mojibake", "a.txt")).toBe("Renée\n");
  });
});

// Even a patch must reach the command, which inlines the libraries.
test("a patch gives new versions only to its package and to those that need it", async () => {
  writeFiles(repository, { ".changeset/trial.md": '---\n"@selvage/encoding": patch\n---\n\nA trial.\n' });
  await changeset("version");
  await changeset("publish", "--no-git-tag");
  const renewed = Object.entries(await versionsOnRegistry()).filter(([, versions]) => versions.length > 1);
  expect(renewed.map(([name]) => name)).toEqual(["@selvage/encoding", "@selvage/repair", "selvage", "@selvage/cli"]);
});
