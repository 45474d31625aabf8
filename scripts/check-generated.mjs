// Runs the generators, and fails if they change a file or write a new one.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { git, pnpm, root } from "./workspace.mjs";

/** @type {() => Map<string, string>} */
const readGenerated = () =>
  new Map(
    git("ls-files", "-z", "--cached", "--others", "--exclude-standard", "*.generated.*")
      .split("\0")
      .filter((file) => file !== "" && existsSync(join(root, file)))
      .map((file) => [file, readFileSync(join(root, file), "latin1")]),
  );

const before = readGenerated();
pnpm(["run", "generate", "--output-logs=errors-only"], "stdout");
for (const [file, content] of readGenerated()) {
  if (content === before.get(file)) continue;
  console.error(`${file} was out of date: commit what "pnpm generate" has now written`);
  process.exitCode = 1;
}
