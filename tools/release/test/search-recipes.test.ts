import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findBrowser } from "@selvage/browsers";
import { build } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { fencedBlocks } from "../src/examples";
import { runInBrowser, siteOf } from "../src/in-browser";
import { root } from "../src/packages";
import { userProject, writeFiles } from "../src/user-project";

const chromium = findBrowser("chromium", "the search recipes");
const read = (file) => readFileSync(join(root, file), "utf8");
const recipe = (name) =>
  fencedBlocks(read("packages/search/docs/recipes.md")).find(({ code }) => code.includes(`function ${name}(`)).code;

describe.skipIf(!chromium)("the search recipes in Chromium", () => {
  let report;

  beforeAll(async () => {
    const project = await userProject("search-recipes", ["cmdk@1.1.1", "react@19.3.1", "react-dom@19.3.1"]);
    writeFiles(project, {
      "picker.js": recipe("connectPicker"),
      "palette.jsx": recipe("Palette"),
      "find-in-page.js": recipe("findInPage"),
      "page.jsx": read("tools/release/projects/search-recipes.jsx"),
    });
    const entryPoints = [join(project, "page.jsx")];
    const { outputFiles } = await build({ entryPoints, bundle: true, format: "esm", jsx: "automatic", write: false });
    report = await runInBrowser("chromium", chromium, siteOf(outputFiles[0].contents, "script-src 'self'"));
  });

  test("the picker puts the popular first, marks each tag, and keeps text as text", () => {
    expect(report.picker).toEqual([
      [
        ["<mark>Ann</mark>abel &lt;i&gt;Ross&lt;/i&gt;", "2024"],
        ["<mark>Ann</mark> O’Brien", "people", "", "Marlow"],
      ],
      [["Ann <mark>O’Brien</mark>", "people", "", "<mark>Marl</mark>ow"]],
    ]);
  });

  test("cmdk filters and sorts by the score", () => {
    expect(report.palette).toEqual({
      open: ["Open", "Quick open", "Reopen tab"],
      wifi: ["Wi-Fi settings"],
      qo: ["Quick open"],
      deconn: ["Sign out"],
      setitngs: ["Wi-Fi settings"],
      xyz: [],
    });
  });

  test("a match runs across text nodes, but does not join two lines' words", () => {
    expect(report.page).toEqual({
      found: {
        zurich: [2, "Zürich", "ZURICH"],
        "rich and": [2, "rich and", "richand"],
        richand: [0],
        "": [0],
      },
      isUnchanged: true,
    });
  });
});
