export { createFilter, type FilterOptions, type FilterResult } from "./filter/filter";
export { highlight } from "./highlight/highlight";
export { lenient } from "./lenient/lenient";
export { wholeWords, wordStarts } from "./words/words";
