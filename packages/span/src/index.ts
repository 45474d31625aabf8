export type { Comparison, Match, OneOf, OneOfMatch } from "./comparison";
export { ignoreAsciiCase, ignoreCase } from "./comparisons/ignore-case";
export { ordinal } from "./comparisons/ordinal";
export { Cursor, cursor } from "./cursor/cursor";
export { ParseError } from "./cursor/parse-error";
export { foldCase } from "./folding/fold-case";
export { cut, cutLast, split } from "./functions/cut";
export { detach } from "./functions/detach";
export { ensurePrefix, ensureSuffix } from "./functions/ensure";
export { replaceAll } from "./functions/replace";
export {
  cutPrefix,
  cutSuffix,
  stripPrefix,
  stripRepeatedPrefix,
  stripRepeatedSuffix,
  stripSuffix,
  stripSurrounding,
} from "./functions/strip";
export { type TrimSide, trim, trimEnd, trimStart } from "./functions/trim";
export { skipEnd, skipStart } from "./offsets/skip";
export { Span, span } from "./span/span";
