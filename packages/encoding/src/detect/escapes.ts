import { extendsAscii } from "../base/labels";

export const ISO_2022_JP = "iso-2022-jp";

/** Whether the encoding reads ASCII with no escape sequence as ASCII. */
export function readsAsciiAsIs(name: string): boolean {
  return name === ISO_2022_JP || extendsAscii(name);
}
