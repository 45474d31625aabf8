import { spawnSync } from "node:child_process";
import {
  appendFileSync,
  chmodSync,
  chownSync,
  linkSync,
  mkdirSync,
  readlinkSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { describe, expect, test } from "vitest";
import { folder } from "../../../test/in-process";
import { bin, latin1, sandbox, until, utf16le } from "../../../test/run";

const isRoot = process.getuid?.() === 0;
const NOBODY = 65534;
const unprivileged = isRoot ? { uid: NOBODY, gid: NOBODY } : {};
/** False for root with a checkout or a Node that nobody else may read. */
const canDropRights = spawnSync(process.execPath, [bin, "--version"], unprivileged).status === 0;

const untidy = (lines) => Buffer.from("  some words é  \n".repeat(lines));

/** Requires that the only file is whole, and that nothing lies beside it. */
function expectIntact(box, content) {
  expect(box.list()).toEqual(["file"]);
  expect(box.read("file").equals(Buffer.from(content))).toBe(true);
}

test("rewrites each file in silence, past a bad one", () => {
  const long = "n".repeat(255);
  const box = sandbox({ a: " a \n", [long]: utf16le("\ufeff é\r\n") });
  expect(box.run(`clean --trim --to utf-8 --write a missing ${long}`)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: "selvage: missing: no such file; check the name\n",
  });
  expect(box.list().map((name) => String(box.read(name)))).toEqual(["a\n", "é\r\n"]);
});

test.each([
  ["--trim", "\ufeffa \n", "file: its BOM was removed; --to same keeps a file's encoding and BOM\n"],
  ["--bom", utf16le("\ufeffa\n"), expect.stringMatching(/^file: changed from utf-16le to utf-8; --to same .*\n$/)],
  ["--from 1252", latin1("é\n"), expect.stringContaining("from windows-1252 to utf-8")],
  ["--from 1252 --trim", "a \n", ""],
  ["--to utf-8", "\ufeffa\n", ""],
  ["--to same --trim", "\ufeffa \n", ""],
  ["--bom --trim", "\ufeffa \n", ""],
])("says when a BOM or an encoding is lost that --to did not ask to change: %s (%#)", async (args, content, stderr) => {
  expect(await folder({ file: content }).run(`clean --write ${args} file`)).toMatchObject({ status: 0, stderr });
});

test("leaves an unchanged file and its folder untouched", () => {
  const box = sandbox({ file: untidy(20_000) });
  const marks = () =>
    [box.cwd, box.path("file")]
      .map((path) => statSync(path))
      .map(({ ino, mtimeMs, ctimeMs }) => [ino, mtimeMs, ctimeMs]);
  const before = marks();
  expect(box.run("clean --eol lf --write file").status).toBe(0);
  expect(marks()).toEqual(before);
});

test.each([
  ["--trim-end", "late \nend\n", "late\nend\n"],
  ["--final-newline", "end", "end\n"],
  ["--drop-blank", "\n", ""],
])("keeps all that comes before a late change by %s", async (args, before, after) => {
  const start = Array.from({ length: 30_000 }, (_, i) => `é ${i}\n`).join("");
  const box = folder({ file: start + before });
  await box.run(`clean --write ${args} file`);
  expectIntact(box, start + after);
});

test.each([
  ["a guessed encoding", "", latin1(" un café noir\n"), "only a guess; pass --from windows-1252 to confirm it"],
  ["a late guess", "", latin1(`${" a\n".repeat(99_999)}un café noir\n`), "pass --from windows-1252"],
  ["a guess against --to", "--to 850", latin1(" un café noir\n"), "or --from cp850 if it is converted already"],
  ["a binary file", "", latin1("\x89PNG\r\n\x1a\n\0\0\0\rIHDR "), "is binary"],
  ["a binary file with --from", "--from latin1", latin1(" \xff\0\x01"), "binary"],
  ["an array of numbers", "", Buffer.from(Uint16Array.from({ length: 900 }, (_, i) => i + 1).buffer), "binary"],
  ["a file that is mostly controls", "", "\x01\x02\x03 \n".repeat(9), "binary"],
  ["a late NUL", "", Buffer.concat([untidy(20_000), latin1("a\0")]), "line 20001 has U+0000"],
  ["a late bad byte", "", Buffer.concat([untidy(20_000), latin1("\xff\n")]), "byte 360000: not valid utf-8"],
  ["a late unmappable", "--to 1252", `${untidy(20_000)}Ł`, "line 20001: windows-1252 has no"],
  ["a second conversion", "--from 1252", "café\n", "it is valid UTF-8 and --from windows-1252 would garble it"],
])("refuses %s", async (_, args, content, message) => {
  const box = folder({ file: content });
  expect(await box.run(`clean --trim --write ${args} file`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expectIntact(box, content);
});

test("takes colour codes and a control between fields for text", () => {
  const box = sandbox({ file: "\x1b[1mid\x1b[0m\x01name \n" });
  box.run("clean --trim --write file");
  expectIntact(box, "\x1b[1mid\x1b[0m\x01name\n");
});

test("writes once the guess is confirmed", () => {
  const box = sandbox({ file: latin1(" un café") });
  expect(box.run("clean --trim --write --from windows-1252 --to utf-8 file")).toMatchObject({ status: 0, stderr: "" });
  expectIntact(box, "un café");
});

describe.skipIf(process.platform === "win32")("on a POSIX system", () => {
  test.each([0o600, 0o666, 0o751, 0o4755])("keeps the mode and the owner (%#)", (mode) => {
    const box = sandbox({ file: " a" });
    if (isRoot) chownSync(box.path("file"), NOBODY, NOBODY);
    chmodSync(box.path("file"), mode);
    const { uid, gid } = statSync(box.path("file"));
    box.run("clean --trim --write file");
    expectIntact(box, "a");
    expect(statSync(box.path("file"))).toMatchObject({ uid, gid, mode: 0o100000 | mode });
  });

  test("follows symbolic links, and refuses a dangling one", () => {
    const box = sandbox({ file: " a" });
    mkdirSync(box.path("folder"));
    symlinkSync("../file", box.path("folder/inner"));
    symlinkSync("folder/inner", box.path("outer"));
    symlinkSync("nowhere", box.path("dangling"));
    expect(box.run("clean --trim --write outer dangling").stderr).toMatch(/^selvage: dangling: no such file.*\n$/);
    expect(String(box.read("file"))).toBe("a");
    expect(["outer", "folder/inner"].map((name) => readlinkSync(box.path(name)))).toEqual(["folder/inner", "../file"]);
    expect(box.list()).toEqual(["dangling", "file", "folder", "outer"]);
  });

  test("--skip-links leaves what a link leads to, and does not mind a dangling one", async () => {
    const box = folder({ "outside/file": " a\u200b" });
    const links = { toFile: "outside/file", toFolder: "outside", dangling: "nowhere" };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, box.path(name));
    for (const command of ["clean --trim --write", "inspect --check"]) {
      const result = await box.run(`${command} --skip-links toFile toFolder dangling`);
      expect(result).toMatchObject({ status: 0, stdout: "", stderr: "" });
    }
    expect(String(box.read("outside/file"))).toBe(" a\u200b");
  });

  test("says that other hard links keep the old text", () => {
    const box = sandbox({ file: " a" });
    linkSync(box.path("file"), box.path("twin"));
    expect(box.run("clean --trim --write file")).toMatchObject({
      status: 0,
      stderr: "selvage: file: rewritten, but its other hard links keep the old text\n",
    });
    expect(box.list().map((name) => String(box.read(name)))).toEqual(["a", " a"]);
  });

  test("refuses a named pipe without waiting on it", () => {
    expect(sandbox().shell("mkfifo pipe; selvage clean --write pipe").stderr).toContain("is not a regular file");
  });

  // The smaller one meets the limit in its only write, which then comes up short instead of failing.
  test.each([1_000, 50_000])("survives a file size limit with %d lines", (lines) => {
    const box = sandbox({ file: untidy(lines) });
    expect(box.shell("ulimit -f 8; selvage clean --trim --write file")).toMatchObject({
      status: 2,
      stderr: "selvage: file: the file size limit is reached; raise it (ulimit -f)\n",
    });
    expectIntact(box, untidy(lines));
  });

  /** Stops the command while its temporary file exists. */
  async function caughtWriting(content) {
    const box = sandbox({ file: content });
    const { child, ended } = box.start("clean --trim --write file");
    await until(() => box.list().length > 1);
    child.kill("SIGSTOP");
    expect(box.list()).toHaveLength(2);
    return { box, child, ended };
  }

  test.each(["SIGINT", "SIGTERM", "SIGHUP"])("cleans up on %s, and dies of it", async (signal) => {
    const content = untidy(1_000_000);
    const { box, child, ended } = await caughtWriting(content);
    child.kill(signal);
    child.kill("SIGCONT");
    expect(await ended).toEqual([null, signal]);
    expectIntact(box, content);
  });

  test("stops between the files of a folder on a signal, and leaves each one whole", async () => {
    const box = sandbox(Object.fromEntries(Array.from({ length: 1000 }, (_, i) => [1000 + i, " a\n"])));
    const { child, ended } = box.start("clean --trim --write .");
    await until(() => String(box.read("1000")) === "a\n");
    child.kill("SIGINT");
    expect(await ended).toEqual([null, "SIGINT"]);
    expect(box.list()).toHaveLength(1000);
    expect(new Set(box.list().map((name) => String(box.read(name))))).toEqual(new Set(["a\n", " a\n"]));
  });

  test("keeps what another program appends meanwhile", async () => {
    const { box, child, ended } = await caughtWriting(untidy(1_000_000));
    appendFileSync(box.path("file"), untidy(1));
    child.kill("SIGCONT");
    expect(await ended).toEqual([2, null]);
    expectIntact(box, untidy(1_000_001));
  });

  test.skipIf(!canDropRights).each([
    ["a read-only file", 0o777, 0o444],
    ["a read-only folder", 0o555, 0o666],
  ])("refuses %s, unless there is nothing to change", (_, folderMode, fileMode) => {
    const box = sandbox({ file: " a" });
    chmodSync(box.path("file"), fileMode);
    chmodSync(box.cwd, folderMode);
    const results = ["--trim", "--trim-end"].map((flag) => box.run(`clean ${flag} --write file`, unprivileged));
    chmodSync(box.cwd, 0o700);
    expect(results).toMatchObject([{ status: 2, stderr: expect.stringContaining("permission denied") }, { status: 0 }]);
    expectIntact(box, " a");
  });

  test.skipIf(!canDropRights)("a .gitattributes that cannot be read stops a rewrite, and no search", () => {
    const box = sandbox({ file: " a", ".gitattributes": "* binary\n" });
    chmodSync(box.cwd, 0o755);
    chmodSync(box.path(".gitattributes"), 0);
    expect(box.run("clean --trim --check file", unprivileged).status).toBe(2);
    expect(box.run("find a file", unprivileged)).toMatchObject({ status: 0, stderr: "" });
  });

  test.runIf(isRoot && canDropRights)("does not take over another user's file", () => {
    const box = sandbox({ file: " a" });
    chmodSync(box.path("file"), 0o666);
    chmodSync(box.cwd, 0o777);
    expect(box.run("clean --trim --write file", unprivileged).stderr).toContain("would change its owner");
    expectIntact(box, " a");
  });
});
