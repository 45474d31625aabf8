import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { brokenLinks } from "../src/links";
import { published, root } from "../src/packages";
import { workingFiles } from "../src/project";
import { writeFiles } from "../src/user-project";

const brokenIn = (folder, files) =>
  files
    .filter((file) => file.endsWith(".md"))
    .flatMap((page) => brokenLinks(folder, page).map((link) => `${page}: ${link}`));

test("a link is broken if its file or heading is missing, or if it leaves the folder", () => {
  const good = ["docs/a.md", "docs/a.md#the-trim-call", "docs/a.md#the-trim-call-1", "#top", "https://example.com/b"];
  const bad = ["docs/b.md", "docs/a.md#comment", "#bottom", "../outside.md"];
  writeFiles(join(inject("scratch"), "links"), {
    "outside.md": "",
    "inside/README.md": `# Top\n\n\`[code](no.md)\` ${[...good, ...bad].map((link) => `[text](${link})`).join(" ")}`,
    "inside/docs/a.md": "# The `trim` call\n\n```sh\n# comment\n```\n\n## The trim call?\n",
  });
  expect(brokenLinks(join(inject("scratch"), "links/inside"), "README.md")).toEqual(bad);
});

test("the links of the repository's pages lead somewhere", async () => {
  expect(brokenIn(root, await workingFiles())).toEqual([]);
});

test.each(published)("the links of $name work where it is installed", ({ name }) => {
  const installed = join(inject("consumer"), "node_modules", name);
  expect(brokenIn(installed, readdirSync(installed, { recursive: true }))).toEqual([]);
});
