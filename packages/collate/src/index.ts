export type { CultureOptions, ResolvedCultureOptions } from "./collator/options";
export { createKey } from "./create-key";
export { type Culture, culture } from "./culture";
export {
  countTextElements,
  nextTextElement,
  previousTextElement,
  sliceTextElements,
  textElements,
} from "./graphemes/text-elements";
export { type TruncateOptions, truncate } from "./graphemes/truncate";
