/** The code that reads and writes an encoding. Each is a file or a folder in packages/encoding/src/codecs. */
export type CodecName = "utf-8" | "utf-16" | "utf-32" | "utf-7" | "single-byte" | "cjk";

/** Where an encoding comes from. */
export type Family = "unicode" | "windows" | "iso" | "dos" | "mac" | "ebcdic" | "cjk" | "other";

/** All that is known about one encoding, except its table. */
export interface Encoding {
  /** The name that results and errors give. */
  readonly name: string;
  /** Its number on Windows, or else at IBM. The number is a label too. */
  readonly codePage: number | undefined;
  /** Its other labels, as `simplify` in labels.ts spells them. */
  readonly labels: readonly string[];
  readonly family: Family;
  readonly codec: CodecName;
  /** The bytes in one code unit: 2 for UTF-16, 4 for UTF-32, and 1 for the rest. */
  readonly unitWidth: 1 | 2 | 4;
  /** Whether the high byte of a code unit comes first. */
  readonly bigEndian: boolean;
  /** Whether text that has only bytes below 0x80 always reads as ASCII. */
  readonly asciiCompatible: boolean;
  /** Its byte order mark. Empty if it has none. */
  readonly bom: readonly number[];
}
