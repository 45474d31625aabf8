import { zeros } from "./zeros.generated";

/** The zero of the script in which `codePoint` is a decimal digit, or -1 if it is no such digit. */
export function zeroOf(codePoint: number): number {
  for (const zero of zeros) {
    if (codePoint < zero + 10) return codePoint >= zero ? zero : -1;
  }
  return -1;
}
