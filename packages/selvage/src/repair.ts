export {
  type AsciiOptions,
  type EncodingGuess,
  fixMojibake,
  type GuessOptions,
  guessEncoding,
  latinToAscii,
  rankEncodings,
  toAscii,
} from "@selvage/repair";
