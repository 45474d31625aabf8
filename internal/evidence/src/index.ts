export { ByteList } from "./byte-list";
export { Judge, type LegacyEncoding, type Survey } from "./judge";
export { isLineEnd, LONGEST_LINE, lineEnd, startOfLine } from "./lines";
export { isMostlyLegacy } from "./mostly-legacy";
export type { Run } from "./runs";
export { CONTEXT, HEAD_SIZE, SAMPLE_SIZE, Sampler, trimSample } from "./sampler";
export { codePointAt, isContinuation, sequenceLength, skipUtf8 } from "./sequences";
export { skipLegacy } from "./skip-legacy";
