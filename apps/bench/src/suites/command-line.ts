import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { lines } from "@selvage/corpus";
import type { Result } from "../measure";

const cli = join(dirname(createRequire(import.meta.url).resolve("@selvage/cli/package.json")), "bin/selvage.js");
const clean = [process.execPath, cli, "clean"];
const sed = ["sed", "-E", "s/^[[:space:]]+//; s/[[:space:]]+$//"];

/** Whole processes, from start to exit, each writing to a file. */
export function* measureCommandLine(): Generator<Result> {
  const folder = mkdtempSync(join(tmpdir(), "selvage-bench-"));
  try {
    const [small, tenth, large] = [1e3, 10e6, 100e6].map((size) => write(join(folder, `${size}.txt`), size));
    const outputs = [0, 1, 2].map((i) => join(folder, `${i}.out`));

    const trimming = race(
      [
        [...clean, "--trim", large!],
        [...sed, large!],
        [...clean, "--trim", tenth!],
      ],
      outputs,
      3,
    );
    if (!readFileSync(outputs[0]!).equals(readFileSync(outputs[1]!))) throw new Error("sed and Selvage disagree");
    yield {
      work: "selvage clean --trim, 100 MB of mixed scripts",
      time: trimming[0]!,
      peers: [{ name: "sed -E in a UTF-8 locale", time: trimming[1]!, atLeast: 2.5 }],
    };
    yield { work: "selvage clean --trim, 10 MB", time: trimming[2]!, growth: trimming[0]! / trimming[2]!, peers: [] };

    const starting = race(
      [
        [...clean, small!],
        [process.execPath, "-e", "0"],
      ],
      outputs,
      25,
    );
    if (!readFileSync(outputs[0]!).equals(readFileSync(small!))) throw new Error("clean changed the text unasked");
    yield {
      work: "selvage clean, 1 KB",
      time: starting[0]!,
      peers: [{ name: "node -e 0", time: starting[1]!, atLeast: 0.5 }],
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Paragraphs in eight scripts by turns, two in three of them padded. */
function write(path: string, size: number): string {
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

/** The best time of each command, in nanoseconds. They take turns. */
function race(commands: readonly string[][], outputs: readonly string[], rounds: number): number[] {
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
  return best;
}
