import { viewOf } from "@selvage/bytes";
import { codePointOf } from "@selvage/strings";
import type { NewBytes } from "../base/bytes";
import { type Decoded, invalidAt } from "./codec";
import { putCodePoint, unitsFor, unitsToString } from "./scratch";
import { isScalar, isWellFormed } from "./surrogates";

export function readUtf32(bytes: Uint8Array, littleEndian: boolean, strict: boolean): Decoded {
  const used = bytes.length - (bytes.length % 4);
  const view = viewOf(bytes);
  const units = unitsFor(used / 2);
  let length = 0;
  for (let offset = 0; offset < used; offset += 4) {
    const value = view.getUint32(offset, littleEndian);
    if (isScalar(value)) length = putCodePoint(units, length, value);
    else if (strict) return invalidAt(offset);
    else units[length++] = 0xfffd;
  }
  return { text: unitsToString(units, length), used };
}

export function writeUtf32(text: string, littleEndian: boolean): NewBytes | undefined {
  if (!isWellFormed(text)) return undefined;
  const bytes = new Uint8Array(text.length * 4);
  const view = viewOf(bytes);
  let length = 0;
  for (let i = 0; i < text.length; i++, length += 4) {
    const codePoint = codePointOf(text, i);
    if (codePoint > 0xffff) i++;
    view.setUint32(length, codePoint, littleEndian);
  }
  return length === bytes.length ? bytes : bytes.slice(0, length);
}
