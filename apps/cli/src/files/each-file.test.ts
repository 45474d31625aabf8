import { mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { latin1, sandbox, utf16le } from "../../test/run";

function project() {
  const box = sandbox({ ".gitignore": "out/\n" });
  for (const folder of ["out", "src"]) mkdirSync(box.path(folder));
  const files = {
    "out/built.txt": "x \n",
    "src/a.txt": "ok\nx \n",
    "src/b.txt": "fine\n",
    "src/c.png": latin1("\x89PNG\r\n\x1a\n\0\0\0\rIHDR x \n"),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(box.path(name), content);
  return box;
}

test.each([
  ["clean --trim-end --check .", 1, "./src/a.txt\n"],
  ["clean --trim-end --check src out/built.txt src/a.txt", 1, "src/a.txt\nout/built.txt\n"],
  ["clean --trim-end --check --no-ignore --exclude src .", 1, "./out/built.txt\n"],
  ["clean --trim-end --check --skip-binary src/b.txt src/c.png", 0, ""],
  ["find -l x src/*", 0, "src/a.txt\n"],
  ["find -rn x", 0, "./src/a.txt:2:x \n"],
])("%s", (args, status, stdout) => {
  expect(project().run(args)).toMatchObject({ status, stdout });
});

test("--write on a folder leaves ignored and binary files alone", () => {
  const box = project();
  const image = box.read("src/c.png");
  expect(box.run("clean --trim-end --write .").status).toBe(0);
  expect([`${box.read("src/a.txt")}`, `${box.read("out/built.txt")}`, box.read("src/c.png")]).toEqual([
    "ok\nx\n",
    "x \n",
    image,
  ]);
});

test("a file that cannot be read is reported, and the rest are done", () => {
  const box = sandbox({ a: latin1("\xef\xbb\xbfx\xff\n"), b: utf16le("x is wide\n") });
  expect(box.run("clean .")).toMatchObject({
    status: 2,
    stdout: "x is wide\n",
    stderr: expect.stringMatching(/^selvage: \.\/a: byte 4.*\n$/),
  });
});

test.runIf(process.platform === "linux")("a terminal gets one line of totals", () => {
  const { stdout } = project().shell("SHELL=$BASH script -qec 'selvage clean --trim-end --check src' /dev/null");
  expect(stdout).toBe(
    "src/a.txt\r\nselvage: src/a.txt: trailing whitespace (first on line 2)\r\nselvage: 2 files read, 1 would change, 1 binary file skipped\r\n",
  );
});
