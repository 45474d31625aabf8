import { execFileSync } from "node:child_process";
import { median } from "./repeat";
import { duration, startTable } from "./table";

const calls: [work: string, from: string, call: string][] = [
  ["trim", "selvage", 's.trim(" a ")'],
  ["removeWhitespace, 1,024 ASCII", "selvage", 's.removeWhitespace("a b ".repeat(256))'],
  ["ignoreCase, Cyrillic", "selvage", 's.stripPrefix("Статья 1", "статья ", s.ignoreCase)'],
  ["culture and a match", "selvage", 's.culture("de", { sensitivity: "base" }).matchPrefix("März 2013", "marz")'],
  ["decode UTF-8", "selvage", "s.decode(Uint8Array.of(0x61, 0xc3, 0xa9))"],
  ["decode Shift_JIS", "selvage", 's.decode(Uint8Array.of(0x82, 0xa0), { encoding: "shift_jis" })'],
  ["guessEncoding", "selvage/repair", "s.guessEncoding(Uint8Array.of(0x63, 0x61, 0x66, 0xe9))"],
  ["fixMojibake", "selvage/repair", 's.fixMojibake("cafÃ©")'],
];

/** Each call in five new processes, and the median of each figure. */
export function printFirstCalls(): void {
  const print = startTable({ "in a new process": 30, from: 14, import: 8, "first call": 10, "second call": 11 });
  for (const [work, from, call] of calls) {
    const script = `
      const marks = [performance.now()];
      const s = await import("${from}");
      const call = () => ${call};
      marks.push(performance.now());
      call();
      marks.push(performance.now());
      call();
      marks.push(performance.now());
      console.log(JSON.stringify(marks.slice(1).map((mark, i) => (mark - marks[i]) * 1e6)));`;
    const runs = Array.from({ length: 5 }, (): number[] =>
      JSON.parse(
        execFileSync(process.execPath, ["--input-type=module", "-e", script], {
          cwd: import.meta.dirname,
          encoding: "utf8",
        }),
      ),
    );
    print(work, from, ...[0, 1, 2].map((step) => duration(median(runs.map((run) => run[step]!)))));
  }
}
