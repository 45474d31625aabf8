// Ways to write bytes, cut them up, and see what came of reading them.
import fc from "fast-check";
import { createDecoder, type DecodeOptions } from "../src/index";

export function bytes(hex: string): Uint8Array {
  return Uint8Array.from(Buffer.from(hex.replaceAll(" ", ""), "hex"));
}

export function hex(view: Uint8Array): string {
  return Buffer.from(view).toString("hex");
}

/** Strings as UTF-8, joined with bytes. */
export function joined(...parts: (string | ArrayLike<number>)[]): Uint8Array {
  return Uint8Array.from(Buffer.concat(parts.map((part) => Buffer.from(part as string))));
}

export function thrown(run: () => unknown): Error & Record<string, unknown> {
  try {
    run();
  } catch (error) {
    return error as Error & Record<string, unknown>;
  }
  throw new Error("nothing was thrown");
}

/** The result, or all that the error says. */
export function outcome(run: () => unknown): unknown {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof Error && "offset" in error)) throw error;
    return { ...error, message: error.message };
  }
}

export const chunkSizes = fc.array(fc.nat(12), { minLength: 1, maxLength: 6 }).filter((sizes) => sizes.some(Boolean));

/** Cuts `whole` into chunks of the sizes in turn. */
export function cut<T extends string | Uint8Array>(whole: T, sizes: number[]): T[] {
  const chunks: T[] = [];
  for (let start = 0; start < whole.length; start += chunks.at(-1)!.length) {
    chunks.push(whole.slice(start, start + sizes[chunks.length % sizes.length]!) as T);
  }
  return chunks;
}

/** Decodes the chunks, and overwrites each afterwards as a caller that reuses its buffer would. */
export function decodeChunks(chunks: Uint8Array[], options?: DecodeOptions): string {
  const decoder = createDecoder(options);
  const texts = chunks.map((chunk) => {
    const copy = Buffer.from(chunk);
    const text = decoder.write(copy);
    copy.fill(0xaa);
    return text;
  });
  return texts.join("") + decoder.end();
}
