export type { CultureOptions, ResolvedCultureOptions } from "./collator/options";
export { type Culture, culture } from "./culture";
export { nextTextElement, previousTextElement } from "./graphemes/text-elements";
