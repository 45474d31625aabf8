/** What becomes of a run of members: "remove" deletes it, and "collapse" puts one U+0020 in its place. */
export type Mode = "remove" | "collapse";
