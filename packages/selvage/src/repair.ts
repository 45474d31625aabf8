export {
  type EncodingGuess,
  fixMojibake,
  type GuessOptions,
  guessEncoding,
  rankEncodings,
  toAscii,
} from "@selvage/repair";
