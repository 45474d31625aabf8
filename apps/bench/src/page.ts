import { measureRow, type Result } from "./measure";
import { type Browser, type Texts, whitespaceRows } from "./suites/whitespace";

/** What the browser runs: the whitespace rows, where there is no Buffer. */
export async function measureInPage(texts: Texts, browser: Browser): Promise<Result[]> {
  const results: Result[] = [];
  for (const row of whitespaceRows(texts, browser)) results.push(await measureRow(row));
  return results;
}

Object.assign(globalThis, { measureInPage });
