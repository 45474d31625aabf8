// The root's npm scripts. Each installs and builds what it needs first.
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { checkChange, checkRelease } from "./check.mjs";
import { pack } from "./pack.mjs";
import { ensureBuilt, install, pnpm, root, unlessUnchanged } from "./workspace.mjs";

const [task, ...args] = process.argv.slice(2);

/**
 * Runs a built app in this process, with the user's arguments and in the user's folder.
 * @param {string} app
 * @param {string} entry
 * @returns {Promise<void>}
 */
async function launch(app, entry) {
  ensureBuilt(app);
  const path = join(root, "apps", app, "dist", entry);
  process.argv = [process.execPath, path, ...args];
  process.chdir(process.env.INIT_CWD ?? ".");
  await import(pathToFileURL(path).href);
}

switch (task) {
  case "start":
    await launch("cli", "selvage.js");
    break;
  case "bench":
    await launch("bench", "main.js");
    break;
  case "demo":
    ensureBuilt("demo");
    pnpm(["--filter=@selvage/demo", "run", "serve", ...args], "stdout");
    break;
  case "test":
    install();
    pnpm(["exec", "turbo", "run", "test", "--continue", "--concurrency=100%", ...args], "stdout");
    break;
  case "check":
    checkChange(!args.includes("--no-tests"));
    break;
  case "check:release":
    checkRelease();
    break;
  case "pack":
    pack(args[0] === undefined ? join(root, "tarballs") : resolve(args[0]));
    break;
  case "prepare":
    ensureBuilt("cli");
    // npm runs this twice when it installs from git.
    unlessUnchanged("git", ["apps/cli", "scripts", "dist"], () =>
      pnpm(["exec", "tsup", "--config", "scripts/tsup.git.ts", "--silent"]),
    );
    break;
  case "pnpm":
    pnpm(args, "stdout");
    break;
  default:
    console.error(`There is no task ${JSON.stringify(task)}: choose one of the scripts in package.json, or pnpm`);
    process.exit(2);
}
