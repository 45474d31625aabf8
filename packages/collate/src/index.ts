export type { CultureOptions, ResolvedCultureOptions } from "./collator/options";
export { type Culture, culture } from "./culture";
export {
  countTextElements,
  nextTextElement,
  previousTextElement,
  sliceTextElements,
  textElements,
} from "./graphemes/text-elements";
export { type TruncateOptions, truncate } from "./graphemes/truncate";
export { createKey } from "./keys/create-key";
