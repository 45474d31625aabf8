import { skipUtf8 } from "@selvage/bytes";
import { ByteList } from "../../base/bytes";
import { PROOF } from "../utf8/evidence";
import { characterLength, Run, type Weigh } from "../utf8/run";

/**
 * The line without its UTF-8, which would mislead a guess, or undefined if it is all UTF-8. A guess can spare a whole
 * word that is valid by chance. Part of a word goes only on proof, since that cut could be inside a legacy character.
 */
export function legacyPart(line: Uint8Array, weigh: Weigh): Uint8Array | undefined {
  if (skipUtf8(line, 0, line.length) === line.length) return undefined;
  const runs: Run[] = [];
  let hasUtf8 = false;
  let afterBad = -1;
  for (let end = 0; ; ) {
    const start = nextRun(line, end);
    afterBad = afterLastHigh(line, end, start) ?? afterBad;
    if (start === line.length) break;
    const run = new Run(line, start, afterBad);
    end = run.end;
    if (run.isTooShort) continue;
    const bits = weigh(run);
    if (run.badSides > 0 && bits < PROOF) continue;
    hasUtf8 ||= bits > 0;
    runs.push(run);
  }
  if (!hasUtf8) return line;

  const rest = new ByteList();
  let from = 0;
  for (const { start, end } of runs) {
    rest.add(line.subarray(from, start));
    from = end;
  }
  rest.add(line.subarray(from));
  return afterBad < 0 ? undefined : rest.bytes;
}

/** Where the next run starts, or the length. It passes over one character with a bad byte after it: C3 A9 E8. */
function nextRun(line: Uint8Array, start: number): number {
  for (let i = start; i + 1 < line.length; i++) {
    // A lead byte and then a continuation byte. In legacy text, the processor could not predict two separate tests.
    if ((line[i]! & (line[i + 1]! ^ 0x40)) < 0xc0) continue;
    const end = i + characterLength(line, i);
    if (end > i && (end === line.length || characterLength(line, end) > 0)) return i;
  }
  return line.length;
}

/** The offset after the last byte beyond ASCII from `start` to `end`, if there is one. */
function afterLastHigh(line: Uint8Array, start: number, end: number): number | undefined {
  for (let at = end; at > start; at--) if (line[at - 1]! >= 0x80) return at;
  return undefined;
}
