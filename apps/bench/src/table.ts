import type { Summary } from "./repeat";

export function duration(nanoseconds: number): string {
  const step = Math.min(3, Math.max(0, Math.floor(Math.log10(nanoseconds * 1.001) / 3)));
  return `${Number((nanoseconds / 1000 ** step).toPrecision(3))} ${["ns", "µs", "ms", "s"][step]}`;
}

/** Prints a Markdown table a line at a time, as its figures come. */
export function startTable(columns: Record<string, number>): (...cells: string[]) => void {
  const widths = Object.values(columns);
  const print = (...cells: string[]): void =>
    console.log(`| ${widths.map((width, i) => (cells[i] ?? "").padEnd(width)).join(" | ")} |`);
  console.log();
  print(...Object.keys(columns));
  print(...widths.map((width) => "-".repeat(width)));
  return print;
}

export function startResultTable(): (result: Summary) => void {
  const print = startTable({
    work: 52,
    Selvage: 8,
    "at 10x size": 11,
    peer: 30,
    "its time": 8,
    ratio: 6,
    range: 15,
    "at least": 12,
  });
  return ({ work, time, growth, peers }) => {
    const ours = [work, duration(time), growth ? times(growth) : ""];
    if (peers.length === 0) print(...ours);
    peers.forEach((peer, i) => {
      const { ratio, lowest, highest } = peer;
      const range = lowest < highest ? `${times(lowest)} to ${times(highest)}` : "";
      const promise = peer.atLeast ? `${Number(peer.atLeast.toFixed(2))}x${ratio < peer.atLeast ? " MISSED" : ""}` : "";
      print(...(i === 0 ? ours : ["", "", ""]), peer.name, duration(peer.time), times(ratio), range, promise);
    });
  };
}

function times(ratio: number): string {
  return `${ratio.toFixed(ratio < 2 ? 2 : ratio < 20 ? 1 : 0)}x`;
}
