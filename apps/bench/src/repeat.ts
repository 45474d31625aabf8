import { execFileSync } from "node:child_process";
import type { Result } from "./measure";

/** A row over several runs. Each figure is the median of its own. */
export interface Summary extends Result {
  readonly peers: readonly (Result["peers"][number] & { ratio: number; lowest: number; highest: number })[];
}

/** Runs a suite `runs` times, each in a new process, since the compiler's choices differ from one to the next. */
export function repeatSuite(main: string, suite: string, runs: number): Summary[] {
  const all = Array.from({ length: runs }, (): Result[] => {
    const lines = execFileSync(process.execPath, [main, "--json", suite], { stdio: ["ignore", "pipe", "inherit"] });
    return String(lines)
      .split("\n")
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  });
  return all[0]!.map((_, row) => summarize(all.map((results) => results[row]!)));
}

export function summarize(runs: readonly Result[]): Summary {
  const { work, growth, peers } = runs[0]!;
  return {
    work,
    time: median(runs.map((run) => run.time)),
    growth: growth && median(runs.map((run) => run.growth!)),
    peers: peers.map((peer, i) => {
      const ratios = runs.map((run) => run.peers[i]!.time / run.time);
      const time = median(runs.map((run) => run.peers[i]!.time));
      return { ...peer, time, ratio: median(ratios), lowest: Math.min(...ratios), highest: Math.max(...ratios) };
    }),
  };
}

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}
