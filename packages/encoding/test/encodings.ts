// The names of the encodings, in the groups that tests need.
import { encodingsByName } from "@selvage/encodings";

const namesWhere = (holds) => [...encodingsByName().values()].filter(holds).map(({ name }) => name);

export const unicode = ["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"];
export const dos = namesWhere(({ family }) => family === "dos");
export const ebcdic = namesWhere(({ family }) => family === "ebcdic");
export const whatwgSingleByte = [
  ...[2, 3, 4, 5, 6, 7, 8, "8-i", 10, 13, 14, 15, 16].map((part) => `iso-8859-${part}`),
  ...[874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map((page) => `windows-${page}`),
  ...["ibm866", "koi8-r", "koi8-u", "macintosh", "x-mac-cyrillic", "x-user-defined"],
];
export const singleByte = namesWhere(({ codec }) => codec === "single-byte");
export const multiByte = namesWhere(({ codec }) => codec === "cjk");
export const all = namesWhere(() => true);
