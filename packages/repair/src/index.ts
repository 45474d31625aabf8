export { fixMojibake } from "./fix-mojibake";
export type { EncodingGuess, GuessOptions } from "./guess-encoding";
export { guessEncoding, rankEncodings } from "./guess-encoding";
export { latinToAscii } from "./latin-to-ascii";
export { toAscii } from "./to-ascii";
export type { AsciiOptions } from "./to-ascii/locales";
