import { isAscii } from "node:buffer";
import { detectBom } from "selvage";
import { isMixableLegacy } from "../../input/mixed-check";
import type { Source } from "../../input/source";

/** Below this, the user's word counts for more than the guess. */
const CLEAR = 0.999;

/** The legacy encoding that a file is clearly in, if that is not `from`. A folder may hold files in several. */
export async function otherEncoding(source: Source, from: string): Promise<string | undefined> {
  if (!isMixableLegacy(from) || detectBom(source.head!)) return undefined;
  const sample = source.sample();
  if (sample === undefined || isAscii(sample)) return undefined;

  const { guessEncoding, rankEncodings } = await import("selvage/repair");
  const guess = guessEncoding(sample);
  if (guess === from || !isMixableLegacy(guess)) return undefined;
  const [best, second] = rankEncodings(sample, { candidates: [from, guess] });
  // With no second, the two give the same text, or `from` gives an error that says more.
  return second && best!.encoding === guess && best!.confidence >= CLEAR ? guess : undefined;
}
