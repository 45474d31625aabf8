export { boms } from "./boms";
export { END_OF_HEAD, HTML_NAME, MARKUP_START, OTHER_XML, RAW_BYTES, SOURCES } from "./declarations";
export type { CodecName, Encoding, Family } from "./encoding";
export { asksForBom, encodingsByLabel, findEncoding, simplify } from "./labels";
export { encodingNamed, encodingsByName } from "./names";
