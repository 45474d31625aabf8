// Prints the table of mixed input in docs/encodings.md. With --show, it lists the wrong answers too.
import { isUtf8 } from "node:buffer";
import { decode, encode } from "../src/index";
import { groups, lineFrom, type Source, sources } from "./mixed-samples";
import { seeded } from "./sniffing-samples";

const LENGTHS = [2, 4, 8, 16, 64];
const ROUNDS = 40;
const random = seeded(2026);

/** An input of lines, each in UTF-8 or in the source's encoding. */
function fileOf({ text, encoding }: Source, length: number, inUtf8: boolean[]): { bytes: Buffer; text: string } {
  const lines = inUtf8.map(() => lineFrom(text, length, random));
  const bytes = Buffer.concat(lines.map((line, i) => encode(line, inUtf8[i] ? "utf-8" : encoding)));
  // Input that is all valid UTF-8 is read as that, so there is nothing to judge.
  return isUtf8(bytes) ? fileOf({ text, encoding } as Source, length, inUtf8) : { bytes, text: lines.join("") };
}

function attempt(bytes: Uint8Array, fallback: string | number, onInvalid?: "fallback"): string | undefined {
  try {
    return decode(bytes, { fallback, onInvalid });
  } catch {
    return undefined;
  }
}

const legacyLines = (count: number): boolean[] => new Array(count).fill(false);

/** For each row, the lines of an input, and whether the answer to it is wrong. */
const ROWS: Record<
  string,
  [inUtf8: boolean[], isWrong: (text: string, read: typeof attempt, ...rest: [Buffer, string | number]) => boolean]
> = {
  "3 legacy lines refused": [legacyLines(3), (text, read, ...input) => read(...input) !== text],
  "300 legacy lines refused": [legacyLines(300), (text, read, ...input) => read(...input) !== text],
  "1 UTF-8 line in 4 not noticed": [[false, false, true, false], (_, read, ...input) => read(...input) !== undefined],
  "3 lines of each read wrongly": [
    [true, false, false, true, false, true],
    (text, read, ...input) => read(...input, "fallback") !== text,
  ],
};

console.log(`| characters in a line | ${LENGTHS.join(" | ")} | of |\n| --- |${" --- |".repeat(LENGTHS.length + 1)}`);
for (const [name, [inUtf8, isWrong]] of Object.entries(ROWS)) {
  const rounds = inUtf8.length > 100 ? 2 : ROUNDS;
  for (const group of groups) {
    const trials = sources
      .filter((source) => source.group === group)
      .flatMap((source) => new Array<Source>(rounds).fill(source));
    const counts = LENGTHS.map(
      (length) =>
        trials.filter((source) => {
          const { bytes, text } = fileOf(source, length, inUtf8);
          const wrong = isWrong(text, attempt, bytes, source.encoding);
          if (wrong && process.argv.includes("--show"))
            console.error(
              name,
              source.encoding,
              JSON.stringify([text, attempt(bytes, source.encoding, "fallback")].map((each) => each?.slice(0, 120))),
            );
          return wrong;
        }).length,
    );
    console.log(`| ${name}: ${group} | ${counts.join(" | ")} | ${trials.length.toLocaleString("en")} |`);
  }
}
