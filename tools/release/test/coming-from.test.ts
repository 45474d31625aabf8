import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../src/packages";
import { run } from "../src/run";
import { userProject } from "../src/user-project";

const replaced = [
  "ftfy-js@6.3.2",
  "html-encoding-sniffer@4.0.0",
  "iconv-lite@0.7.3",
  "jschardet@4.1.0",
  "jsdom@26.1.0",
  "lodash@4.18.1",
  "mark.js@8.11.1",
  "match-sorter@8.3.2",
  "react@19.3.1",
  "react-aria@3.54.0",
  "react-dom@19.3.1",
  "strip-bom@5.0.0",
  "strip-bom-stream@5.0.0",
  "whatwg-encoding@3.1.1",
];

test("docs/coming-from.md is true of the tools that it names", async () => {
  const project = await userProject("coming-from", replaced);
  copyFileSync(join(root, "tools/release/projects/coming-from.mjs"), join(project, "rows.mjs"));
  expect(JSON.parse(await run(project, ["node", "rows.mjs"]))).toEqual([]);
});
