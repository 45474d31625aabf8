import { checkString } from "@selvage/arguments";
import { concat, noBytes, toBytes } from "@selvage/bytes";
import type { Bytes } from "../base/bytes";
import { findBom, mayBecomeMark, stripBom } from "../codecs/bom";
/** Turns one input into one output, chunk by chunk. Each kind of stream is a thin layer around one. */
export interface Converter<In, Out> {
  write(chunk: In): Out;
  end(): Out;
}

/** `stripBom` for text whose mark may be cut across chunks. */
export function textStripper(): Converter<string, string> {
  let head: string | undefined = "";
  const end = (): string => {
    const text = stripBom(head ?? "");
    head = undefined;
    return text;
  };
  return {
    write(chunk: string): string {
      checkString(chunk, "chunk");
      if (head === undefined) return chunk;
      head += chunk;
      return mayBecomeMark(head) ? "" : end();
    },
    end,
  };
}

/** The same for bytes. */
export function byteStripper(): Converter<Bytes, Uint8Array> {
  let head: Uint8Array | undefined = noBytes;
  const end = (): Uint8Array => {
    const bytes = stripBom(head ?? noBytes);
    head = undefined;
    return bytes;
  };
  return {
    write(chunk: Bytes): Uint8Array {
      const bytes = toBytes(chunk, "chunk");
      if (head === undefined) return bytes;
      head = concat(head, bytes);
      return findBom(head, false) === undefined ? noBytes : end();
    },
    end,
  };
}
