import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const commands = {
  chromium: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"],
  firefox: ["firefox-esr", "firefox"],
};

/** Keeps Chromium off the network. */
export const chromiumFlags: string[] = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/**
 * The path in SELVAGE_CHROMIUM or SELVAGE_FIREFOX, or else one on the PATH. Without a browser it says that `work` is
 * skipped, or throws if SELVAGE_REQUIRE_BROWSERS is set.
 */
export function findBrowser(browser: keyof typeof commands, work: string): string | undefined {
  const setting = `SELVAGE_${browser.toUpperCase()}`;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = commands[browser].flatMap((command) => folders.map((folder) => join(folder, command)));
  const given = process.env[setting];
  const path = (given ? [given] : onPath).find((candidate) => existsSync(candidate));
  if (path) return path;

  const cause = `no ${browser} ${given ? `at ${given}` : "on the PATH"}; install it or set ${setting}`;
  if (process.env.SELVAGE_REQUIRE_BROWSERS) throw new Error(`Cannot run ${work}: ${cause}`);
  // Not through console, whose output a test runner drops when every test is skipped.
  process.stderr.write(`Skipped ${work}: ${cause}\n`);
  return undefined;
}
