// Runs in Windows Node, and prints what the libraries and the command did there.
import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  closeSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readdirSync,
  readFileSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setTimeout } from "node:timers/promises";
import { runCases } from "./cases.mjs";
import { runProgram } from "./run-program.mjs";

const bin = resolve("../node_modules/@selvage/cli/bin/selvage.js");

/** Runs a command line through cmd.exe, in a new folder that has a space in its name. Each character of a file is a byte. */
async function selvage(files, line, meanwhile) {
  const cwd = mkdtempSync(resolve("a project "));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content, "latin1");
  }
  const child = spawn(`"${process.execPath}" "${bin}" ${line}`, {
    cwd,
    shell: true,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const text = async (stream) => Buffer.concat(await stream.toArray()).toString();
  const ended = Promise.all([once(child, "exit"), text(child.stdout), text(child.stderr)]);
  await meanwhile?.(cwd, ended);
  const [[status], stdout, stderr] = await ended;
  const after = readdirSync(cwd, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => [name, readFileSync(join(cwd, name), "latin1")]);
  return { status, stdout, stderr, files: Object.fromEntries(after) };
}

/** Keeps the file "a" open until `wait` is done. */
const holding = (wait) => async (cwd, ended) => {
  const descriptor = openSync(join(cwd, "a"), "r");
  await wait(cwd, ended);
  closeSync(descriptor);
};

async function untilBlocked(cwd, ended) {
  let hasEnded = false;
  ended.then(() => (hasEnded = true));
  while (!hasEnded && readdirSync(cwd).length < 2) await setTimeout(10);
  await setTimeout(200);
}

function throughBatchFile(args) {
  writeFileSync("show.cmd", `@"${process.execPath}" -p "JSON.stringify(process.argv.slice(1))" %*\r\n`);
  return JSON.parse(runProgram("show", args, { stdio: ["ignore", "pipe", "pipe"] }).stdout);
}

const rules = "[*]\ntrim_trailing_whitespace = true\n[{*.bat,src/**}]\nend_of_line = crlf\n";
const project = { ".editorconfig": rules, ".gitattributes": "src/*.BIN binary", "src/a.bin": "a \n", "src/b": "b\n" };

const report = {
  platform: process.platform,
  libraries: await runCases(),
  convert: await selvage({ a: "caf\xe9 \r\n" }, "clean --trim --from 1252 --write a"),
  output: await selvage({ a: "1, \xc3\xa9\n" }, "clean --trim --delimiter ',' --bom --output b a"),
  ontoInput: await selvage({ a: "a \n" }, "clean --trim --output A a"),
  project: await selvage(project, "clean --editorconfig --diff ."),
  patterns: await selvage({ "d/A.TXT": "x", "d/b.txt": "x", "d/c.md": "x" }, "find -l x 'd\\*.txt' --exclude 'B.*'"),
  guess: await selvage({ a: "un caf\xe9 noir\r\n" }, "inspect --json a"),
  heldBriefly: await selvage({ a: "a \n" }, "clean --trim --write a", holding(untilBlocked)),
  held: await selvage(
    { a: "a \n" },
    "clean --trim --write a",
    holding((_, ended) => ended),
  ),
  scripts: throughBatchFile(["C:\\my project\\", "a&b"]),
};
writeSync(1, JSON.stringify(report));
