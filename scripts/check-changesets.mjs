// Fails if a library inlines code from internal/ that has changed since its last version, and has no changeset.
// Changesets cannot see this itself, as it does not follow development dependencies.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { root } from "./workspace.mjs";

process.chdir(root);

/** @type {(...args: string[]) => string} */
const git = (...args) => execFileSync("git", args, { encoding: "utf8" }).trim();

/** @typedef {{ folder: string, name: string, dependencies?: object, devDependencies?: object }} Package */

/** @type {(group: string) => Package[]} */
const packagesIn = (group) =>
  readdirSync(group, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => `${group}/${name}`)
    .map((folder) => ({ ...JSON.parse(readFileSync(`${folder}/package.json`, "utf8")), folder }));

const internal = packagesIn("internal");

/**
 * The folders of internal/ that a package uses, however indirectly.
 * @param {Package} user
 * @returns {string[]}
 */
function inlinedBy({ dependencies, devDependencies }) {
  const used = internal.filter(({ name }) => name in { ...dependencies, ...devDependencies });
  return [...new Set(used.flatMap((one) => [one.folder, ...inlinedBy(one)]))];
}

/**
 * The inlined folders whose source has changed since the library's changelog last did.
 * @param {Package} library
 * @returns {string[]}
 */
function unreleasedIn(library) {
  const changelog = `${library.folder}/CHANGELOG.md`;
  const released = git("log", "-1", "--format=%H", "--", changelog);
  const isBeingReleased = git("status", "--porcelain", "--", changelog) !== "";
  if (!released || isBeingReleased) return [];
  return inlinedBy(library).filter((folder) =>
    git("diff", "--name-only", released, "--", `${folder}/src`, ":!*.test.ts"),
  );
}

const waiting = readdirSync(".changeset")
  .filter((file) => file.endsWith(".md"))
  .map((file) => readFileSync(`.changeset/${file}`, "utf8").split("---")[1] ?? "")
  .flatMap((header) =>
    Array.from(header.matchAll(/([@\w/-]+)["']?: *["']?(?:major|minor|patch)/g), ([, name]) => name),
  );

for (const library of packagesIn("packages").filter(({ name }) => !waiting.includes(name))) {
  const changed = unreleasedIn(library);
  if (changed.length === 0) continue;
  console.error(`${library.name} inlines ${changed.join(" and ")}, which changed: run "pnpm changeset" and choose it`);
  process.exitCode = 1;
}
