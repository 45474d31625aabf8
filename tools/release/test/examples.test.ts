import { cpSync, existsSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, inject, test } from "vitest";
import { fencedBlocks, transcript, withAssertions } from "../src/examples";
import { published, root } from "../src/packages";
import { run } from "../src/run";

const consumer = inject("consumer");
const tracked = (await run(root, ["git", "ls-files", "--cached", "--others", "--exclude-standard"])).split("\n");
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

function execute(code, prelude = "") {
  const folder = stage();
  writeFileSync(join(folder, "example.mjs"), prelude + withAssertions(code));
  return run(folder, ["node", "example.mjs"]);
}

test("a wrong or unchecked claim fails", async () => {
  await expect(execute("1 + 1; // => 2\nnull.a; // throws TypeError\n")).resolves.toBe("");
  await expect(execute("1 + 1; // => 3\n")).rejects.toThrow("AssertionError");
  await expect(execute("1 + 1; // throws TypeError\n")).rejects.toThrow("AssertionError");
  expect(() => execute("const two = 1 + 1; // => 2\n")).toThrow("nothing would check it");
});

describe("the manual", () => {
  const pages = tracked.filter((file) => file.endsWith(".md") && !/\/api\/|CHANGELOG/.test(file));

  test.concurrent.each(blocksIn(pages, "js"))("$file:$line", ({ code }) => execute(code));

  test.concurrent.each(blocksIn(pages, "console"))("$file:$line", async ({ code }) => {
    const folder = stage();
    const PATH = join(consumer, "node_modules/.bin") + delimiter + process.env.PATH;
    for (const { command, output } of transcript(code)) {
      // A page cannot show a carriage return.
      const actual = await run(folder, ["bash", "-c", `exec 2>&1\n${command}\ntrue`], { PATH });
      expect(actual.replaceAll("\r\n", "\n")).toBe(output);
    }
  });

  test.each(pages)("the links of %s lead somewhere", (page) => {
    const targets = Array.from(
      read(page)
        .replace(/```.*?```/gs, "")
        .matchAll(/\]\((?!https?:)([^)#\s]+)[^)\s]*\)/g),
      (match) => match[1],
    );
    expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
  });
});

describe("doc comments", () => {
  const sources = tracked.filter(
    (file) => file.endsWith(".ts") && published.some(({ folder }) => file.startsWith(`${folder}/src/`)),
  );

  test.concurrent.each(blocksIn(sources, "js"))("$file:$line", ({ file, code }) => {
    const entries = ["selvage", "selvage/repair", "selvage/invisibles", "selvage/node", "selvage/codecs"];
    if (file === "packages/span/src/bytes.ts") entries.push("selvage/bytes");
    return execute(code, `Object.assign(globalThis, ${entries.map((entry) => `await import("${entry}")`)});\n`);
  });
});
