import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { describe, expect, inject, test } from "vitest";
import { published, root } from "../src/packages";
import { workingFiles } from "../src/project";
import { run, tool } from "../src/run";

/** What each package inlines of other people's code or data. */
const inlined = {
  "@selvage/whitespace": ["Unicode"],
  "@selvage/span": ["Unicode"],
  "@selvage/collate": ["Unicode"],
  "@selvage/encoding": ["iconv-lite"],
  "@selvage/repair": ["ftfy-js", "Apache License", "jschardet", "any-ascii"],
  "@selvage/cli": ["Unicode", "ignore", "picomatch", "diff"],
};

describe.each(published)("$name", ({ name, folder, manifest, entries }) => {
  const tarball = inject("tarballs")[name];
  const installed = join(inject("consumer"), "node_modules", name);

  test("holds the licence, a README and its notices, and no tests or sources", async () => {
    const files = (await run(root, ["tar", "-tzf", tarball])).trim().split("\n");
    expect(files).toEqual(expect.arrayContaining(["package/LICENSE", "package/README.md"]));
    expect(files.filter((file) => /\.test\.|\/(test|src|scripts)\//.test(file))).toEqual([]);
    for (const word of inlined[name] ?? []) {
      expect(readFileSync(join(installed, "THIRD-PARTY-NOTICES.txt"), "utf8")).toContain(word);
    }
  });

  test("holds its guides, and a changelog that has its version", async () => {
    const pages = (await workingFiles())
      .filter((file) => file.startsWith(`${folder}/`) && file.endsWith(".md"))
      .map((file) => file.slice(folder.length + 1))
      .filter((page) => !page.includes("/") || page.startsWith("docs/"));
    expect(pages.filter((page) => !existsSync(join(installed, page)))).toEqual([]);
    expect(readFileSync(join(installed, "CHANGELOG.md"), "utf8")).toContain(`\n## ${manifest.version}\n`);
  });

  test.runIf(entries.length > 0)("its scripts are ASCII, so they mean the same when served with no charset", () => {
    const dist = join(installed, "dist");
    const scripts = readdirSync(dist).filter((file) => /\.c?js$/.test(file));
    expect(scripts).not.toEqual([]);
    expect(scripts.filter((file) => readFileSync(join(dist, file)).some((byte) => byte > 0x7f))).toEqual([]);
  });

  test("publint is clean", async () => {
    const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer } });
    expect(messages).toEqual([]);
  });

  test.runIf(entries.length > 0)("are-the-types-wrong is clean", async () => {
    expect(await run(root, [tool("attw", "tools/release"), "--no-color", tarball])).toContain("No problems found");
  });
});
