export { fixMojibake } from "./fix-mojibake";
export type { EncodingGuess, GuessOptions } from "./guess-encoding";
export { guessEncoding, rankEncodings } from "./guess-encoding";
export { toAscii } from "./to-ascii";
