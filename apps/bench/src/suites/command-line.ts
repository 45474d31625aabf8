import { spawnSync } from "node:child_process";
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { lines } from "@selvage/corpus";
import { encode } from "selvage";
import type { Result } from "../measure";

const cli = join(dirname(createRequire(import.meta.url).resolve("@selvage/cli/package.json")), "bin/selvage.js");
const clean = [process.execPath, cli, "clean"];
const sed = ["sed", "-E", "s/^[[:space:]]+//; s/[[:space:]]+$//"];

/** The least that any tool in Node must do with a tree. */
const WALK_AND_READ = `
  const { readdirSync, readFileSync } = require("node:fs");
  (function walk(folder) {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = folder + "/" + entry.name;
      if (entry.isDirectory()) walk(path);
      else readFileSync(path);
    }
  })(process.argv[1]);`;

const STRIP_AND_COUNT = `
  const strip = (text) => text.normalize("NFD").replace(/\\p{M}/gu, "").toLowerCase();
  const needle = strip(process.argv[1]);
  const lines = strip(require("node:fs").readFileSync(process.argv[2], "utf8")).split("\\n");
  console.log(String(lines.filter((line) => line.includes(needle)).length));`;

/** Whole processes, from start to exit, each writing to a file. */
export function* measureCommandLine(): Generator<Result> {
  for (const measure of [trimming, converting, counting, searchingLeniently, inspecting, checkingTree, starting]) {
    const folder = mkdtempSync(join(tmpdir(), "selvage-bench-"));
    try {
      yield* measure(folder);
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
}

function* trimming(folder: string): Generator<Result> {
  const [tenth, large] = [10e6, 100e6].map((size) => writeMixedScripts(join(folder, `${size}.txt`), size));
  const commands = [
    [...clean, "--trim", large!],
    [...sed, large!],
    [...clean, "--trim", tenth!],
  ];
  const [time, peer, tenthTime] = race(commands, folder, 3);
  yield {
    work: "selvage clean --trim, 100 MB of mixed scripts",
    time: time!,
    peers: [{ name: "sed -E in a UTF-8 locale", time: peer!, atLeast: 2.5 }],
  };
  yield { work: "selvage clean --trim, 10 MB", time: tenthTime!, growth: time! / tenthTime!, peers: [] };
}

function* converting(folder: string): Generator<Result> {
  const file = writeRepeated(join(folder, "1251.txt"), encode(russian(), 1251), 80e6);
  const commands = [
    [...clean, "--from", "1251", file],
    ["iconv", "-f", "CP1251", "-t", "UTF-8", file],
  ];
  const [time, peer] = race(commands, folder, 3);
  yield {
    work: "selvage clean --from 1251, 80 MB of Russian",
    time: time!,
    peers: [{ name: "iconv", time: peer!, atLeast: 0.5 }],
  };
}

function* counting(folder: string): Generator<Result> {
  for (const { language, text, needle } of searches()) {
    const file = writeRepeated(join(folder, "text.txt"), Buffer.from(text), 80e6);
    const commands = [
      [process.execPath, cli, "find", "-c", "-i", needle, file],
      ["grep", "-c", "-i", needle, file],
      ...(hasRipgrep() ? [["rg", "-c", "-i", needle, file]] : []),
    ];
    const [time, grep, ripgrep] = race(commands, folder, 3, commands.length);
    yield {
      work: `selvage find -c -i, 80 MB of ${language}`,
      time: time!,
      peers: [
        { name: "grep -c -i in a UTF-8 locale", time: grep!, atLeast: 0.2 },
        ...(ripgrep ? [{ name: "rg -c -i", time: ripgrep }] : []),
      ],
    };
  }
}

function* searchingLeniently(folder: string): Generator<Result> {
  for (const { language, text, needle } of searches()) {
    const file = writeRepeated(join(folder, "text.txt"), Buffer.from(text), 80e6);
    const commands = [
      [process.execPath, cli, "find", "-c", "--lenient", needle, file],
      [process.execPath, "-e", STRIP_AND_COUNT, needle, file],
    ];
    const [time, peer] = race(commands, folder, 1);
    yield {
      work: `selvage find -c --lenient, 80 MB of ${language}`,
      time: time!,
      peers: [{ name: "a Node script that strips accents, then includes", time: peer! }],
    };
  }
}

function* inspecting(folder: string): Generator<Result> {
  for (const { language, text } of searches()) {
    const file = writeRepeated(join(folder, "text.txt"), Buffer.from(text), 80e6);
    const [time] = race([[process.execPath, cli, "inspect", "--check", file]], folder, 1, 1);
    yield { work: `selvage inspect --check, 80 MB of ${language}`, time: time!, peers: [] };
  }
}

function searches(): { language: string; text: string; needle: string }[] {
  return [
    { language: "Russian", text: russian(), needle: "СВОБОДУ" },
    { language: "German", text: `${lines("deu_1996").join("\n")}\n`, needle: "WÜRDE" },
  ];
}

function hasRipgrep(): boolean {
  return spawnSync("rg", ["--version"]).status === 0;
}

function* checkingTree(folder: string): Generator<Result> {
  const tree = writeTree(join(folder, "tree"));
  const commands = [
    [...clean, "--trim-end", "--check", tree],
    [process.execPath, "-e", WALK_AND_READ, tree],
  ];
  const [time, peer] = race(commands, folder, 5);
  yield {
    work: "selvage clean --trim-end --check, 10,000 source files of 2 KB",
    time: time!,
    peers: [{ name: "a Node script that only walks and reads", time: peer!, atLeast: 1 / 3 }],
  };
}

function* starting(folder: string): Generator<Result> {
  const file = join(folder, "small.ts");
  writeFileSync(file, sourceCode(0));
  const commands = [
    [...clean, "--trim-end", "--check", file],
    [process.execPath, "-e", "0"],
  ];
  const [time, peer] = race(commands, folder, 25);
  yield {
    work: "selvage clean --trim-end --check, one file of 2 KB",
    time: time!,
    peers: [{ name: "node -e 0", time: peer!, atLeast: 0.5 }],
  };
}

function russian(): string {
  return `${lines("rus").join("\n")}\n`;
}

function writeRepeated(path: string, bytes: Uint8Array, size: number): string {
  writeFileSync(path, Buffer.alloc(Math.ceil(size / bytes.length) * bytes.length, bytes));
  return path;
}

/** A hundred folders of a hundred files. */
function writeTree(root: string): string {
  for (let i = 0; i < 10_000; i++) {
    const folder = join(root, `package-${Math.floor(i / 1000)}`, `part-${Math.floor(i / 100)}`);
    if (i % 100 === 0) mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `file-${i}.ts`), sourceCode(i));
  }
  return root;
}

/** Some seventy tidy lines. One file in ten has a letter that is not ASCII. */
function sourceCode(seed: number): string {
  const functions = Array.from({ length: 12 }, (_, i) =>
    [
      `/** Adds the ${seed % 10 === 0 ? "café" : "shop"}'s fee number ${i} to a price. */`,
      `export function withFee${seed}_${i}(price: number): number {`,
      `  const fee = price * ${i} / 100;`,
      "  return price + fee;",
      "}\n",
    ].join("\n"),
  );
  return functions.join("\n");
}

/** Paragraphs in eight scripts by turns, two in three of them padded. */
function writeMixedScripts(path: string, size: number): string {
  const texts = ["eng", "rus", "ell_monotonic", "arb", "hin", "jpn", "kor", "heb"].map(lines);
  const paddings = ["", "  ", "\t"];
  const parts: Buffer[] = [];
  for (let i = 0, total = 0; total < size; i++) {
    const text = texts[i % texts.length]!;
    const paragraph = text[Math.floor(i / texts.length) % text.length]!.trim();
    parts.push(Buffer.from(`${paddings[i % 3]}${paragraph}${paddings[i % 3]}\n`));
    total += parts[i]!.length;
  }
  writeFileSync(path, Buffer.concat(parts));
  return path;
}

/** The best time of each command, in nanoseconds. They take turns, and the first `agreeing` must print the same. */
function race(commands: readonly string[][], folder: string, rounds: number, agreeing = 2): number[] {
  const outputs = commands.map((_, i) => join(folder, `${i}.out`));
  const best = commands.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round < rounds; round++) {
    commands.forEach(([command, ...args], i) => {
      const output = openSync(outputs[i]!, "w");
      const start = performance.now();
      // Nothing else is inherited: settings such as NODE_EXTRA_CA_CERTS slow every Node, and would flatter the ratio.
      const { status } = spawnSync(command!, args, {
        stdio: ["ignore", output, "inherit"],
        env: { PATH: process.env.PATH, LC_ALL: "C.UTF-8" },
      });
      best[i] = Math.min(best[i]!, (performance.now() - start) * 1e6);
      closeSync(output);
      if (status !== 0) throw new Error(`${command} failed`);
    });
  }
  for (let i = 1; i < agreeing; i++) {
    if (!readFileSync(outputs[0]!).equals(readFileSync(outputs[i]!)))
      throw new Error(`${commands[i]![0]} and Selvage disagree`);
  }
  return best;
}
