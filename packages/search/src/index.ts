export { createFilter, type FilterOptions, type FilterResult } from "./filter/filter";
export { highlight } from "./highlight/highlight";
export { lenient } from "./lenient/lenient";
export type { SearchField } from "./search/fields";
export type { ScoreOptions } from "./search/options";
export { score } from "./search/score";
export { createSearch, type SearchOptions, type SearchResult } from "./search/search";
export { splitMatches, type TextPart } from "./search/split-matches";
export { wholeWords, wordStarts } from "./words/words";
