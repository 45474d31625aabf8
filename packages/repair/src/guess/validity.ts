import { createDecoder, DecodeError } from "@selvage/encoding";

const BLOCK = 0x10000;

/** Why `encoding` cannot read `bytes`, if it cannot. The text is never held whole. */
export function faultIn(bytes: Uint8Array, encoding: string): DecodeError | undefined {
  const decoder = createDecoder({ encoding });
  try {
    for (let at = 0; at < bytes.length; at += BLOCK) decoder.write(bytes.subarray(at, at + BLOCK));
    decoder.end();
    return undefined;
  } catch (error) {
    if (error instanceof DecodeError) return error;
    throw error;
  }
}

export function isMultiByte(encoding: string): boolean {
  return /^(?:utf|gb|euc|big5|shift_jis|iso-2022)/.test(encoding);
}
