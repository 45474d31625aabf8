import { cpSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, inject, test } from "vitest";
import { fencedBlocks, transcript, withAssertions } from "../src/examples";
import { published, root, withSiblings } from "../src/packages";
import { workingFiles } from "../src/project";
import { run } from "../src/run";

const consumer = inject("consumer");
const tracked = await workingFiles();
const read = (file) => readFileSync(join(root, file), "utf8");
const blocksIn = (files, language) =>
  files.flatMap((file) =>
    fencedBlocks(read(file))
      .filter((block) => block.language === language)
      .map((block) => ({ file, ...block })),
  );

/** A new folder in the consumer project, with the sample files. */
function stage() {
  const folder = mkdtempSync(join(consumer, "example-"));
  cpSync(join(root, "examples"), join(folder, "examples"), { recursive: true });
  return folder;
}

/** Runs each block as a module of its own, in one process. An error's stack names the block's line. */
function execute(blocks, prelude = "") {
  const folder = stage();
  for (const { line, code } of blocks) writeFileSync(join(folder, `line-${line}.mjs`), withAssertions(code));
  const imports = blocks.map(({ line }) => `await import("./line-${line}.mjs");\n`);
  writeFileSync(join(folder, "main.mjs"), prelude + imports.join(""));
  return run(folder, ["node", "main.mjs"]);
}

test("a wrong or unchecked claim fails", async () => {
  const check = (...codes) => execute(codes.map((code, line) => ({ line, code })));
  await expect(check("1 + 1; // => 2\nnull.a; // throws TypeError\n")).resolves.toBe("");
  await expect(check("1 + 1; // => 2\n", "1 + 1; // => 3\n")).rejects.toThrow(/AssertionError.*line-1/s);
  await expect(check("1 + 1; // throws TypeError\n")).rejects.toThrow("AssertionError");
  expect(() => check("const two = 1 + 1; // => 2\n")).toThrow("nothing would check it");
});

describe("the manual", () => {
  const pages = tracked.filter((file) => file.endsWith(".md") && !/\/api\/|CHANGELOG/.test(file));

  test.each(published)("the pages of $name import only packages that are installed with it", ({ name, folder }) => {
    const own = pages.filter((file) => file.startsWith(`${folder}/`));
    const imported = own.flatMap(
      (file) => read(file).match(/(?<=^(?:import .*|\}) from ")(?:@selvage\/\w+|selvage)/gm) ?? [],
    );
    expect(imported.filter((one) => !withSiblings(name).includes(one))).toEqual([]);
  });

  test.concurrent.each(blocksIn(pages, "js"))("$file:$line", (block) => execute([block]));

  test.concurrent.each(blocksIn(pages, "console"))("$file:$line", async ({ code }) => {
    const folder = stage();
    const PATH = join(consumer, "node_modules/.bin") + delimiter + process.env.PATH;
    for (const { command, output } of transcript(code)) {
      // A page cannot show a carriage return.
      const actual = await run(folder, ["bash", "-c", `exec 2>&1\n${command}\ntrue`], { PATH });
      expect(actual.replaceAll("\r\n", "\n")).toBe(output);
    }
  });
});

describe("doc comments", () => {
  const sources = tracked.filter(
    (file) => file.endsWith(".ts") && published.some(({ folder }) => file.startsWith(`${folder}/src/`)),
  );

  test.concurrent.each(sources.filter((file) => blocksIn([file], "js").length > 0))("%s", (file) => {
    const entries = ["selvage", "selvage/repair", "selvage/invisibles", "selvage/node", "selvage/codecs"];
    if (file === "packages/span/src/bytes.ts") entries.push("selvage/bytes");
    const prelude = `Object.assign(globalThis, ${entries.map((entry) => `await import("${entry}")`)});\n`;
    return execute(blocksIn([file], "js"), prelude);
  });
});
