// A charset's codes as flat tables, which are built at first use.
import type { Charset } from "./charset";

/** Maps numbers to numbers: quickly where both fit in 16 bits, and through a `Map` otherwise. */
export interface Lookup {
  /** 0 where there is no value, or where `large` has it. */
  readonly small: Uint16Array;
  readonly large: Map<number, number>;
}

const codePointLookups = new Map<Charset, Lookup>();
const codeLookups = new Map<Charset, Lookup>();

/** From each listed code to its code point. */
export function codePointsOf(charset: Charset): Lookup {
  return cached(codePointLookups, charset, ({ small, large }) => {
    charset.listCodes((code, codePoint) => {
      if (codePoint > 0xffff) large.set(code, codePoint);
      else small[code] = codePoint;
    });
  });
}

/** From each code point to the listed code that is written for it. */
export function writtenCodesOf(charset: Charset): Lookup {
  return cached(codeLookups, charset, ({ small, large }) => {
    charset.listCodes((code, codePoint) => {
      if (charset.isReadOnly?.(code)) return;
      if (codePoint <= 0xffff) small[codePoint] ||= code;
      else if (!large.has(codePoint)) large.set(codePoint, code);
    });
  });
}

function cached(lookups: Map<Charset, Lookup>, charset: Charset, fill: (lookup: Lookup) => void): Lookup {
  let lookup = lookups.get(charset);
  if (lookup === undefined) {
    lookup = { small: new Uint16Array(0x10000), large: new Map() };
    fill(lookup);
    lookups.set(charset, lookup);
  }
  return lookup;
}
