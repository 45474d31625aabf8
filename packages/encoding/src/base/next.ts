/** What comes after a chunk: more bytes, a pause in live input (`flush`), or the end of the input. */
export type Next = "more" | "pause" | "end";
