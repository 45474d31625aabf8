import type { DecodeOptions, Sniffed } from "selvage";
import type { EncodingGuess } from "selvage/repair";

/** Text to save in an encoding. The encoding "hex" means that the text spells out the bytes. */
export interface Typed {
  text: string;
  encoding: string;
  bom: boolean;
}

/** What the page asks of the worker. */
export interface Job {
  source: File | Typed;
  /** A label, or "" to sniff and guess. */
  readAs: string;
  replace: boolean;
  repair: boolean;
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

export interface Candidate extends EncodingGuess {
  sample: string;
}

/** What the worker has found so far. Only `download` grows with the file. */
export interface Report {
  /** The step under way, or undefined in the last report. */
  busy?: string | undefined;
  problem?: { message: string; field?: string };
  file?: { size: number; bomLength: number; dumps: Dump[] };
  /** The offset of the first byte that could not be read. */
  fault?: number;
  candidates?: Candidate[];
  /** The options for `decode`, but for a `fallback` of `guessEncoding`. */
  options?: Pick<DecodeOptions, "encoding" | "onInvalid">;
  sniffed?: Sniffed;
  decoded?: Excerpt;
  repaired?: Excerpt & { changed: boolean };
  download?: Blob;
}
