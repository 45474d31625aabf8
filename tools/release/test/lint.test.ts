import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { root } from "../src/packages";
import { run, tool } from "../src/run";
import { writeFiles } from "../src/user-project";

test("the linter refuses codePointAt in a library's source, and nowhere else", async () => {
  const folder = join(inject("scratch"), "lint");
  const call = 'export const first = "a".codePointAt(0);\n';
  const refused = {
    "internal/a/src/call.ts": call,
    "packages/a/src/deep/call.ts": call,
    "packages/a/src/optional.ts": "export const first = (text?: string) => text?.codePointAt(0);\n",
    "packages/a/src/prototype.ts": 'export const first = String.prototype.codePointAt.call("a", 0);\n',
  };
  const allowed = { "apps/a/src/call.ts": call, "packages/a/scripts/call.ts": call, "packages/a/src/a.test.ts": call };
  writeFiles(folder, { ...refused, ...allowed });
  for (const file of ["biome.json", "scripts/no-code-point-at.grit"]) cpSync(join(root, file), join(folder, file));
  const lint = run(folder, [tool("biome"), "lint", "--vcs-enabled=false", "--reporter=github"]);
  const { message } = await lint.catch((error) => error);
  const files = message.match(/(?<=file=)[^,]+(?=.*codePointOf)/g).map((file) => file.replace(`${folder}/`, ""));
  expect(files.sort()).toEqual(Object.keys(refused));
});
