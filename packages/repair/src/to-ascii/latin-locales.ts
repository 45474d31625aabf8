import type { Rules } from "./rules";

const german: Rules = [
  [/ä|a\u0308/giu, "ae"],
  [/ö|o\u0308/giu, "oe"],
  [/ü|u\u0308/giu, "ue"],
];

const danishAndNorwegian: Rules = [
  [/[åǻ]|a\u030a/giu, "aa"],
  [/[øǿ]/giu, "oe"],
];

/** By language. "no" also stands for Bokmål and Nynorsk. */
export const latinLocales: ReadonlyMap<string, Rules> = new Map([
  ["de", german],
  ["da", danishAndNorwegian],
  ["no", danishAndNorwegian],
]);
