import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { transformSync } from "esbuild";
import { inject } from "vitest";
import { root } from "./packages";
import { installInto } from "./project";
import { run } from "./run";

const fixture = (name: string): string => readFileSync(join(root, "tools/release/projects", name), "utf8");

/** What `answers()` must give in every tool. */
export const expected: unknown = JSON.parse(fixture("expected.json"));

export function writeFiles(folder: string, files: Readonly<Record<string, string>>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** `answers()` as an ES module, as CommonJS and as TypeScript, and a program of each kind that prints it. */
export function writeAnswers(folder: string): void {
  const source = fixture("answers.js");
  const print = "console.log(JSON.stringify(answers()));\n";
  writeFiles(folder, {
    "answers.mjs": source,
    "answers.cjs": transformSync(source, { format: "cjs" }).code,
    "typed-answers.ts": source,
    "main.mjs": `import { answers } from "./answers.mjs";\n${print}`,
    "main.cjs": `const { answers } = require("./answers.cjs");\n${print}`,
    "expected.json": fixture("expected.json"),
  });
}

/** A project outside the checkout, with the tarballs, the npm packages in `tools` and the files of `writeAnswers`. */
export async function userProject(name: string, tools: readonly string[]): Promise<string> {
  const folder = await installInto(join(inject("scratch"), name), [...Object.values(inject("tarballs")), ...tools]);
  writeAnswers(folder);
  return folder;
}

/** Copies a bundle to an empty folder, with no `node_modules` above it, and returns the answers that it prints there. */
export async function runAlone(bundle: string): Promise<unknown> {
  const folder = mkdtempSync(join(inject("scratch"), "alone-"));
  copyFileSync(bundle, join(folder, basename(bundle)));
  return JSON.parse(await run(folder, ["node", basename(bundle)]));
}
