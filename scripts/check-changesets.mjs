// Fails if a change lacks the changeset that it needs. Changesets cannot see these two cases itself: it does not follow
// the development dependencies that a build inlines, and it gives the umbrella only a patch for what it re-exports.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { git, packagesIn, root } from "./workspace.mjs";

/** @typedef {import("./workspace.mjs").Package} Package */

process.chdir(root);

const internal = packagesIn("internal");

const waiting = readdirSync(".changeset")
  .filter((file) => file.endsWith(".md"))
  .map((file) => readFileSync(`.changeset/${file}`, "utf8").split("---")[1] ?? "")
  .flatMap((header) =>
    Array.from(header.matchAll(/([@\w/-]+)["']?: *["']?(major|minor|patch)/g), ([, name, bump]) => ({ name, bump })),
  );

/**
 * The commit that gave a library its version, or "" if that is not committed yet.
 * @param {Package} library
 * @returns {string}
 */
function releaseOf({ folder, version }) {
  return git("log", "-1", "--format=%H", `-S"version": "${version}"`, "--", `${folder}/package.json`);
}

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
 * The names that an API report exports.
 * @param {string} report
 * @returns {string[]}
 */
function exportsIn(report) {
  const exported = /^export (?:\{ (?:\w+ as )?|(?:abstract |const (?=enum))?\w+ )([\w$]+)/gm;
  return Array.from(report.matchAll(exported), ([, name]) => name ?? "");
}

/**
 * What a library's API reports export now, and did not at `release`.
 * @param {Package} library
 * @param {string} release
 * @returns {string[]}
 */
function newExportsOf({ folder }, release) {
  const reports = existsSync(`${folder}/api`) ? readdirSync(`${folder}/api`) : [];
  const added = reports.flatMap((name) => {
    const file = `${folder}/api/${name}`;
    const released = git("ls-tree", release, file) ? exportsIn(git("show", `${release}:${file}`)) : [];
    return exportsIn(readFileSync(file, "utf8")).filter((one) => !released.includes(one));
  });
  return [...new Set(added)];
}

/** @type {(message: string) => void} */
function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

if (git("rev-parse", "--is-shallow-repository") === "true") {
  console.error(
    'This clone is shallow, so changes from before its first commit are not checked: run "git fetch --unshallow"',
  );
}

for (const library of packagesIn("packages")) {
  const release = releaseOf(library);
  if (!release) continue;

  const changed = inlinedBy(library).filter((folder) =>
    git("diff", "--name-only", release, "--", `${folder}/src`, ":!*.test.ts"),
  );
  if (changed.length > 0 && !waiting.some(({ name }) => name === library.name)) {
    fail(`${library.name} inlines ${changed.join(" and ")}, which changed: run "pnpm changeset" and choose it`);
  }

  const added = newExportsOf(library, release);
  if (added.length === 0) continue;
  const names = added.slice(0, 3).join(", ") + (added.length > 3 ? " and more" : "");
  for (const needed of new Set([library.name, "selvage"])) {
    if (waiting.some(({ name, bump }) => name === needed && bump !== "patch")) continue;
    fail(`${needed} needs a minor release, as ${library.name} now exports ${names}: run "pnpm changeset"`);
  }
}
