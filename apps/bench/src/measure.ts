// The library's core, without the reporter, which cannot be bundled for a browser.
import { measure } from "mitata/src/lib.mjs";
import type { Row } from "./row";

/** Times are nanoseconds a call. */
export interface Result {
  readonly work: string;
  readonly time: number;
  /** How many times as long Selvage takes on inputs ten times as large. */
  readonly growth?: number;
  readonly peers: readonly { readonly name: string; readonly time: number; readonly atLeast?: number }[];
}

interface Job {
  readonly run: (input: unknown) => unknown;
  readonly inputs: readonly unknown[];
}

const ROUNDS = 15;
const ROUND_NS = 15e6;
/** Long enough for a browser's coarse clock. */
const SAMPLE_NS = 2e6;

export async function measureRow(row: Row): Promise<Result> {
  const inputs = row.inputs(1);
  checkAgreement(row, inputs);
  const jobs = [row.selvage, ...row.peers.map((peer) => peer.run)].map((run) => ({ run, inputs }));
  if (row.grows) jobs.push({ run: row.selvage, inputs: row.inputs(10) });
  const times = await race(jobs);
  return {
    work: row.work,
    time: times[0]!,
    growth: row.grows ? times.at(-1)! / times[0]! : undefined,
    peers: row.peers.map(({ name, atLeast }, i) => ({ name, atLeast, time: times[i + 1]! })),
  };
}

export function checkAgreement(row: Row, inputs: readonly unknown[]): void {
  inputs.forEach((input, index) => {
    const ours = JSON.stringify(row.selvage(input));
    for (const peer of row.peers) {
      if (!peer.isFloor && JSON.stringify(peer.run(input)) !== ours) {
        throw new Error(`${row.work}: ${peer.name} and Selvage disagree on input ${index}`);
      }
    }
  });
}

/** The jobs take turns, so that all meet the same noise. Each gets the mean of its best round, collection included. */
async function race(jobs: readonly Job[]): Promise<number[]> {
  const runners = jobs.map((job) => ({ ...job, loop: compileLoop(), passes: 1, best: Number.POSITIVE_INFINITY }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const runner of runners) {
      const { loop, run, inputs, passes } = runner;
      const options = {
        gc: false,
        min_cpu_time: ROUND_NS,
        min_samples: 1,
        warmup_threshold: -1,
        samples_threshold: 1e9,
      };
      const { avg } = await measure(() => loop(run, inputs, passes), options);
      runner.best = Math.min(runner.best, avg / passes / inputs.length);
      runner.passes = Math.ceil((SAMPLE_NS * passes) / avg);
    }
  }
  return runners.map((runner) => runner.best);
}

type Loop = (run: Job["run"], inputs: Job["inputs"], passes: number) => void;

let loops = 0;

/**
 * A loop of its own for each job: a shared one would be optimised for whichever ran first. Reading a character of a
 * result makes the engine flatten it, so a lazy concatenation pays in full.
 */
function compileLoop(): Loop {
  const source = `// ${loops++}
    let sum = 0;
    for (let pass = 0; pass < passes; pass++) {
      for (let i = 0; i < inputs.length; i++) {
        const result = run(inputs[i]);
        if (typeof result === "string") sum ^= result.length && result.charCodeAt(result.length - 1);
        else if (typeof result === "number") sum ^= result;
        else globalThis.consumed = result;
      }
    }
    globalThis.consumed = sum;`;
  return new Function("run", "inputs", "passes", source) as Loop;
}
