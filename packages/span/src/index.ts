export { ignoreAsciiCase, ignoreCase } from "./caseless";
export type { Comparison, Match, OneOf, OneOfMatch } from "./comparison";
export { cut, cutLast } from "./cut";
export { detach } from "./detach";
export { ordinal } from "./ordinal";
export { skipEnd, skipStart } from "./skip";
export { Span, span } from "./span";
export { stripPrefix, stripRepeatedPrefix, stripRepeatedSuffix, stripSuffix, stripSurrounding } from "./strip";
export { type TrimSide, trim, trimEnd, trimStart } from "./trim";
