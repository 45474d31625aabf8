// The two sizes of check. Each stops at its first step that fails, so the quick steps come first.
import { spawnSync } from "node:child_process";
import { install, pnpm } from "./workspace.mjs";

/**
 * @param {string} title
 * @param {string} command pnpm's arguments.
 * @returns {void}
 */
function step(title, command) {
  console.log(`\n== ${title} (at ${Math.round(process.uptime())} s)`);
  pnpm(command.split(" "), "stdout");
}

const BUILD = "run build --filter=@selvage/cli --output-logs=errors-only";

/**
 * What every change must pass.
 * @param {boolean} withTests False for a caller that has run `npm test` itself.
 * @returns {void}
 */
export function checkChange(withTests) {
  install();
  step("Lint", "run lint");
  step("Changesets", "run check-changesets");
  step("Build", BUILD);
  step("Types", "run typecheck");
  if (withTests) step("Tests", "run test");
  step("Generated files", "run check-generated");
  step("API reports, sizes, examples, links and the install", "--filter=@selvage/release run check --project=change");
  console.log(`\nAll passed in ${Math.round(process.uptime())} s`);
}

/**
 * What a release must pass as well. A missing program fails it.
 * @returns {void}
 */
export function checkRelease() {
  process.env.SELVAGE_REQUIRE_BROWSERS = "1";
  for (const program of ["micromamba", "wine"]) {
    if (spawnSync(program, ["--version"]).status === 0) continue;
    console.error(`The checks of a release need ${program}: install it, and put it on the PATH`);
    process.exit(1);
  }
  install();
  step("Build", BUILD);
  step("Runtimes, tools, Windows and a trial release", "--filter=@selvage/release run check --project=release");
  console.log(`\nAll passed in ${Math.round(process.uptime())} s`);
}
