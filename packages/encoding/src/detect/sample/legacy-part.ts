import { ByteList } from "../../base/byte-list";
import { isContinuation, skipUtf8 } from "../../codecs/utf8-sequences";
import { PROOF } from "../utf8/evidence";
import { characterLength, Run, readAsUnknown } from "../utf8/run";

/**
 * The line without its UTF-8, which would mislead a guess, or undefined if it is all UTF-8. A guess can spare a whole
 * word that is valid by chance. Part of a word goes only on proof, since that cut could be inside a legacy character.
 */
export function legacyPart(line: Uint8Array): Uint8Array | undefined {
  if (skipUtf8(line, 0, line.length) === line.length) return undefined;
  const runs: Run[] = [];
  let hasUtf8 = false;
  let afterBad = -1;
  for (let i = 0; i < line.length; i++) {
    if (line[i]! < 0x80) continue;
    // Most legacy bytes show by the next one that they start no character.
    if (line[i]! < 0xc2 || !isContinuation(line[i + 1]) || characterLength(line, i) <= 0) {
      afterBad = i + 1;
      continue;
    }
    const run = new Run(line, i, afterBad);
    i = run.end - 1;
    if (run.isScrap || (run.badSides > 0 && run.weigh(readAsUnknown) < PROOF)) continue;
    hasUtf8 ||= run.weigh(readAsUnknown) > 0;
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
