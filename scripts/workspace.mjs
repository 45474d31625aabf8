// Runs the workspace's tools on a machine that has only Node and npm.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runProgram } from "./run-program.mjs";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** @type {(...args: string[]) => string} */
export const git = (...args) => execFileSync("git", args, { cwd: root, encoding: "utf8" }).trim();

/** @typedef {{ folder: string, name: string, version: string, dependencies?: object, devDependencies?: object }} Package */

/**
 * The manifests in a folder of the root, each with its own folder.
 * @param {string} group
 * @returns {Package[]}
 */
export function packagesIn(group) {
  return readdirSync(join(root, group))
    .map((name) => `${group}/${name}`)
    .filter((folder) => existsSync(join(root, folder, "package.json")))
    .map((folder) => ({ ...JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8")), folder }));
}

/**
 * Runs the pinned pnpm, and ends this process if it fails. Standard input is left for the command that follows.
 * @param {string[]} args
 * @param {"stdout" | "stderr" | "pipe"} output With "pipe", it is shown only after a failure.
 * @returns {void}
 */
export function pnpm(args, output = "stderr") {
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  // `npm run -s` would silence pnpm's errors too, and a global install would send npx's download elsewhere.
  const { npm_config_loglevel, npm_config_global, ...env } = process.env;
  // Without --prefer-offline, npx stalls when there is no network.
  const { status, error, stdout } = runProgram("npx", ["--yes", "--prefer-offline", packageManager, ...args], {
    cwd: root,
    env: { ...env, TURBO_TELEMETRY_DISABLED: "1" },
    stdio: ["ignore", output === "pipe" ? output : process[output].fd, 2],
  });
  if (error) console.error(`Cannot run npx (${error.message}): install npm and put it on the PATH`);
  if (status === 0) return;
  if (stdout) console.error(String(stdout));
  process.exit(status ?? 2);
}

/**
 * @param {string[]} filters
 * @returns {void}
 */
export function install(...filters) {
  // No dependency needs its install script, and the root's `prepare` would call this again.
  const flags = ["--frozen-lockfile", "--ignore-scripts", "--prod=false", "--config.confirm-modules-purge=false"];
  pnpm(["install", ...flags, ...filters.map((filter) => `--filter=${filter}`)]);
}

/**
 * Installs and builds an app and what it needs.
 * @param {string} app
 * @returns {void}
 */
export function ensureBuilt(app) {
  // The demo's site has every guide.
  unlessUnchanged(app, app === "demo" ? ["apps", "docs", "README.md", "CONTRIBUTING.md"] : [`apps/${app}`], () => {
    install(".", `@selvage/${app}...`);
    pnpm(["exec", "turbo", "run", "build", `--filter=@selvage/${app}`, "--output-logs=errors-only"]);
  });
}

/**
 * Builds, unless no file of the libraries or of `more` has changed since the last time. Asking pnpm and turbo the same
 * question takes seconds.
 * @param {string} name
 * @param {string[]} more
 * @param {() => void} build
 * @returns {void}
 */
export function unlessUnchanged(name, more, build) {
  const stamp = join(root, "node_modules", `.built-${name}`);
  const paths = ["packages", "internal", "tools", "pnpm-lock.yaml", "tsconfig.base.json", "tsup.base.ts", ...more];
  /** @type {() => string} */
  const fingerprint = () =>
    createHash("sha256")
      .update(paths.flatMap((path) => describe(join(root, path))).join())
      .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === fingerprint()) return;
  build();
  writeFileSync(stamp, fingerprint());
}

/**
 * The name, size and time of every file below `path`, sources and builds alike.
 * @param {string} path
 * @returns {string[]}
 */
function describe(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats === undefined) return [];
  if (!stats.isDirectory()) return [`${path} ${stats.size} ${stats.mtimeMs}`];
  const names = readdirSync(path).filter((name) => name !== "node_modules" && !name.startsWith("."));
  return names.flatMap((name) => describe(join(path, name)));
}
