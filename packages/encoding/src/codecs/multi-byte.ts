// The CJK encodings. @exodus/bytes converts them; this adds the offsets, which it does not give.
import { createMultibyteDecoder, createMultibyteEncoder } from "#multi-byte";
import { noBytes, part } from "../bytes";
import { invalidAt, type Piece, type Read, type Write } from "./codec";
import { continuedWriter, endsEscape, primerAfter } from "./iso-2022-jp";
import { LearntPairs } from "./learnt-pairs";

/** So many bytes are sure to hold the end of a character, even after an escape sequence. */
const LOOK_BACK = 8;
/** How closely a fault is cornered by halving before the bytes are tried one by one. */
const NEAR = 32;

const learntPairs = new Map<string, LearntPairs>();

export function multiByteReader(name: string, strict: boolean): Read {
  if (!strict) {
    const decode = createMultibyteDecoder(name, true);
    return (bytes, final) => ({ text: decode(bytes, !final), used: bytes.length });
  }
  const readRest = generalReader(name);
  if (name === "iso-2022-jp") return readRest;
  const pairs = learntPairs.get(name) ?? new LearntPairs(createMultibyteDecoder(name, true));
  learntPairs.set(name, pairs);
  return (bytes, final) => {
    const head = pairs.read(bytes);
    if (head.used === bytes.length) return head;
    const rest = readRest(part(bytes, head.used), final);
    const used = head.used + rest.used;
    return rest.invalid ? invalidAt(used) : { text: head.text + rest.text, used };
  };
}

function generalReader(name: string): Read {
  let primer: Uint8Array = noBytes;
  return (bytes) => {
    const piece = readPiece(name, primer, bytes, bytes.length - LOOK_BACK) ?? locateFault(name, primer, bytes);
    primer = primerAfter(name, primer, part(bytes, 0, piece.used));
    return piece;
  };
}

type Decode = ReturnType<typeof createMultibyteDecoder>;

/** A strict decoder in the state that `primer` puts it in. */
function primed(name: string, primer: Uint8Array): Decode {
  const decode = createMultibyteDecoder(name);
  if (primer.length > 0) decode(primer, true);
  return decode;
}

function attempt(decode: Decode, bytes: Uint8Array): string | undefined {
  try {
    return decode(bytes, true);
  } catch (error) {
    return unlessRefusal(error);
  }
}

function unlessRefusal(error: unknown): undefined {
  if (!(error instanceof TypeError)) throw error;
  return undefined;
}

/**
 * Decodes `bulk` bytes at once and the rest singly: a byte that yields text ends a character, which gives the offsets.
 * Returns undefined for a fault that is too early to be placed that way.
 */
function readPiece(name: string, primer: Uint8Array, bytes: Uint8Array, bulk: number): Piece | undefined {
  const decode = primed(name, primer);
  let text = bulk > 0 ? attempt(decode, part(bytes, 0, bulk)) : "";
  if (text === undefined) return undefined;
  let used = bulk > 0 ? undefined : 0;
  for (let end = Math.max(bulk, 0) + 1; end <= bytes.length; end++) {
    const more = attempt(decode, Uint8Array.of(bytes[end - 1]!));
    if (more === undefined) return used === undefined ? undefined : invalidAt(used);
    if (more !== "" || endsEscape(name, bytes, end)) used = end;
    text += more;
  }
  return { text, used: used! };
}

/** Halves the range that holds the first fault. Each good half is read once and left behind, so the time is linear. */
function locateFault(name: string, firstPrimer: Uint8Array, bytes: Uint8Array): Piece {
  let primer = firstPrimer;
  let start = 0;
  let end = bytes.length;
  while (end - start > NEAR) {
    const half = part(bytes, start, Math.floor((start + end) / 2));
    const piece = readPiece(name, primer, half, half.length - LOOK_BACK);
    if (piece === undefined || piece.invalid) {
      end = start + half.length;
    } else {
      primer = primerAfter(name, primer, part(half, 0, piece.used));
      start += piece.used;
    }
  }
  return invalidAt(start + readPiece(name, primer, part(bytes, start, end), 0)!.used);
}

/** Characters that the standard's encoders write as others (the yen sign as a backslash), so that they would be lost. */
function lookalikes(name: string): RegExp | undefined {
  if (name === "shift_jis" || name === "euc-jp") return /[\xa5\u203e\u2212]/;
  if (name === "iso-2022-jp") return /[\u2212\uff61-\uff9f]/;
  return name.startsWith("gb") ? /[\ue78d-\ue796\ue81e\ue826\ue82b\ue82c\ue832\ue843\ue854\ue864]/ : undefined;
}

export function multiByteWriter(name: string): Write {
  const encode = createMultibyteEncoder(name);
  const lossy = lookalikes(name);
  const write: Write = (text) => {
    try {
      return lossy?.test(text) ? undefined : encode(text);
    } catch (error) {
      return unlessRefusal(error);
    }
  };
  return name === "iso-2022-jp" ? continuedWriter(write) : write;
}
