export { type Culture, culture } from "./culture";
export type { CultureOptions, ResolvedCultureOptions } from "./options";
export { nextTextElement, previousTextElement } from "./text-elements";
