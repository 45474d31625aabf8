import type { DecodedDocument, DecodeOptions, Sniffed } from "selvage";
import type { Correction } from "./relabel";

/** Text to save in an encoding. The encoding "hex" means that the text spells out the bytes. */
export interface Typed {
  text: string;
  encoding: string;
  bom: boolean;
}

export type OnInvalid = NonNullable<DecodeOptions["onInvalid"]>;

/** What the page asks of the worker. */
export interface Job {
  source: File | Typed;
  /** A label, or "" to detect the encoding. */
  readAs: string;
  /** The header that came with the bytes, or "". `readAs` comes before it. */
  contentType: string;
  /** The language to expect, or "". */
  locale: string;
  onInvalid: OnInvalid;
  /** Whether to fix garbled text. */
  fix: boolean;
}

/** The options for `decode`. Where neither `encoding` nor `fallback` names a legacy encoding, it is guessed. */
export interface Settings {
  encoding?: string;
  fallback?: string;
  onInvalid?: OnInvalid;
  /** If it is there, even as "", the bytes are a document with labels, and the options are for `decodeDocument`. */
  contentType?: string;
}

export const ROW_BYTES = 8;

/** Some rows of the bytes, from offset `start`. */
export interface Dump {
  start: number;
  bytes: Uint8Array;
}

/** A part of a text, and how many UTF-16 units were left out on either side. */
export interface Excerpt {
  text: string;
  before: number;
  after: number;
}

/** A few words of a text, in three parts, so that the character that differs can be marked. */
export type Preview = [before: string, differing: string, after: string];

export interface Candidate {
  encoding: string;
  /** From 0 to 1, if the encoding had to be guessed and this was one of the guesses. */
  chance: number | undefined;
  /** Whether it reads the previewed bytes with no error. */
  fits: boolean;
  preview: Preview;
}

/** Where strict reading stops. */
export interface Fault {
  offset: number;
  encoding: string;
  reason: "invalid" | "truncated" | "mixed";
}

/** What the worker has found so far. Only `download` grows with the file. */
export interface Report {
  /** The step that is running, or undefined in the last report. */
  busy?: string | undefined;
  problem?: { message: string; field?: string };
  file?: { size: number; bomLength: number; dumps: Dump[] };
  settings?: Settings;
  sniffed?: Sniffed;
  /** What `decodeDocument` found, if it read the bytes. */
  document?: Omit<DecodedDocument, "text">;
  /** The export of `selvage/codecs` that gives the same text, if nothing had to be detected. */
  codec?: string | undefined;
  /** The encodings that the text was read in: one, or two for a mixed file. */
  used?: string[];
  candidates?: Candidate[];
  fault?: Fault;
  /** How many U+FFFD the text has, if it was read in spite of bad bytes. */
  replacements?: number;
  decoded?: Excerpt;
  fixed?: Excerpt & { changed: boolean };
  /** The text of `download`. */
  saved?: Excerpt & { corrections: Correction[] };
  download?: Blob;
}
