export { ignoreAsciiCase, ignoreCase } from "./caseless";
export type { Comparison, Match, OneOf, OneOfMatch } from "./comparison";
export { cut, cutLast, split } from "./cut";
export { detach } from "./detach";
export { ensurePrefix, ensureSuffix } from "./ensure";
export { foldCase } from "./fold-case";
export { ordinal } from "./ordinal";
export { replaceAll } from "./replace";
export { skipEnd, skipStart } from "./skip";
export { Span, span } from "./span";
export {
  cutPrefix,
  cutSuffix,
  stripPrefix,
  stripRepeatedPrefix,
  stripRepeatedSuffix,
  stripSuffix,
  stripSurrounding,
} from "./strip";
export { type TrimSide, trim, trimEnd, trimStart } from "./trim";
