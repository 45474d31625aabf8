export { endOfLine, isLineEnd, isWordEnd, LONGEST_LINE, startOfLine, startOfWord } from "./boundaries";
export { asBuffer, type BufferModule, type NodeBuffer, node } from "./node";
export { findJapaneseEscape, indexOfByte, skipAscii, skipValid } from "./scan";
export {
  CESU_PAIR_LENGTH,
  codePointAt,
  isCesuPair,
  isContinuation,
  lengthByLead,
  lengthOfWholeCharacters,
  sequenceLength,
  skipUtf8,
} from "./utf8";
export { between, concat, noBytes, toBytes, viewOf } from "./views";
