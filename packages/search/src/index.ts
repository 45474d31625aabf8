export { createFilter, type FilterOptions, type FilterResult } from "./filter";
export { highlight } from "./highlight";
export { lenient } from "./lenient";
export { wholeWords, wordStarts } from "./words";
