/**
 * The byte order marks. They are apart from the table so that `stripBom` needs no more than this.
 * UTF-32LE comes first because its mark starts with UTF-16LE's.
 */
export const boms: Readonly<Record<string, readonly number[]>> = {
  "utf-32le": [0xff, 0xfe, 0, 0],
  "utf-32be": [0, 0, 0xfe, 0xff],
  "utf-16le": [0xff, 0xfe],
  "utf-16be": [0xfe, 0xff],
  "utf-8": [0xef, 0xbb, 0xbf],
};
