import { createRequire } from "node:module";

/**
 * The TypeScript compiler's messages in a language such as `de`, `ru`, `ja` or `zh-cn`. Unlike the declaration, they
 * have Latin identifiers, quotes and placeholders in the text.
 */
export function compilerMessages(language: string): string[] {
  return Object.values(createRequire(import.meta.url)(`typescript/lib/${language}/diagnosticMessages.generated.json`));
}
