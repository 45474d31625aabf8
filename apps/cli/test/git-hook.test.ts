import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { hasProgram, sandbox } from "./run";

const guide = readFileSync(new URL("../docs/projects.md", import.meta.url), "utf8");
const [hook] = guide.match(/^#!\/bin\/sh$[^`]*/m);

test.runIf(process.platform !== "win32" && hasProgram("git")).each([
  ["a tidy file", "echo a > 'a b'; git add .", 0],
  ["a space that is staged, and then removed", "echo 'a ' > a; git add .; echo a > a", 1],
  ["a space that is not staged", "echo a > a; git add .; echo 'a ' > a", 0],
  ["a zero width space", "printf 'a\\342\\200\\213b\\n' > a; git add .", 1],
  ["a file that the attributes protect", "echo 'a ' > a.raw; git add .", 0],
  ["a local attribute", "mkdir -p .git/info; echo 'a binary' > .git/info/attributes; echo 'a ' > a; git add .", 0],
  ["only a removal", "git rm -q old", 0],
])("the guide's git hook, on %s", (_, stage, status) => {
  const box = sandbox({
    hook,
    "node_modules/.bin/selvage": '#!/bin/sh\nexec "$NODE" "$BIN" "$@"\n',
    ".gitignore": "hook\nnode_modules\n",
    ".editorconfig": "root = true\n[*]\ntrim_trailing_whitespace = true\n",
    ".gitattributes": "*.raw -whitespace\n",
    old: "untidy, but not in this commit \n",
  });
  const git = { GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_NOSYSTEM: "1" };
  const commit = "git -c user.name=check -c user.email=check@example.com commit -qm First";
  const prepare = `set -e; chmod +x node_modules/.bin/*; git init -q; git add .; ${commit}; ${stage}`;
  expect(box.shell(prepare, git).status).toBe(0);
  expect(box.shell("sh hook", git).status).toBe(status);
});
