// Until the packages are published, their names on the registry could be anyone's.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../src/packages";
import { workingFiles } from "../src/project";

const COMMAND = /\b(?:(?:npm|pnpm|yarn|bun|deno)(?: global| -\S+)* (?:i|install|add|dlx)|npx|bunx) [^`<\n#&|;]*/g;
const OUR_NAME = /^["']?(?:npm:)?(?:selvage|@selvage\/[\w-]+)(?:@[\w.^~]+)?["'.,]?$/;

/** The commands in a text that would fetch one of our packages from the registry. */
function installsByName(text) {
  return (text.match(COMMAND) ?? [])
    .filter((command) => !command.startsWith("npx selvage"))
    .filter((command) => command.split(/\s/).some((word) => OUR_NAME.test(word)));
}

test.each([
  ["npm install selvage", true],
  ["Run `npm i -g @selvage/cli`.", true],
  ["<code>pnpm add lodash @selvage/span@^0.1.0</code>", true],
  ["yarn global add @selvage/cli", true],
  ["deno add npm:selvage", true],
  ["npx @selvage/cli clean", true],
  ["npx selvage clean", false],
  ["npm install ./vendor/selvage/*.tgz", false],
  ["npm install selvage@git+file:///path/to/clone", false],
  ["pnpm add @selvage/span@file:vendor/selvage/selvage-span-0.1.0.tgz", false],
])("%s installs by name: %s", (text, expected) => {
  expect(installsByName(text).length > 0).toBe(expected);
});

test("no page tells users to install one of our packages by name", async () => {
  const pages = (await workingFiles()).filter((file) => /\.(md|html)$/.test(file));
  const found = pages.flatMap((page) =>
    installsByName(readFileSync(join(root, page), "utf8")).map((command) => `${page}: ${command}`),
  );
  expect(found).toEqual([]);
});
