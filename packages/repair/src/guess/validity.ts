import { createDecoder, DecodeError } from "@selvage/encoding";

const BLOCK_BYTES = 0x10000;

/** Why `encoding` cannot read `bytes`, if it cannot. The text is never held whole. */
export function faultIn(bytes: Uint8Array, encoding: string): DecodeError | undefined {
  const decoder = createDecoder({ encoding });
  try {
    for (let at = 0; at < bytes.length; at += BLOCK_BYTES) decoder.write(bytes.subarray(at, at + BLOCK_BYTES));
    decoder.end();
    return undefined;
  } catch (error) {
    if (error instanceof DecodeError) return error;
    throw error;
  }
}
