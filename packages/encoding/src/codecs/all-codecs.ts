import { isCjk, nameOf } from "../labels";
import type { Readers, Writers } from "./codec";
import { liteReaders, liteWriters } from "./lite-codecs";
import { multiByteReader, multiByteWriter } from "./multi-byte";

export const allReaders: Readers = {
  nameOf,
  open: (name, settings) => (isCjk(name) ? multiByteReader(name, settings.strict) : liteReaders.open(name, settings)),
};

export const allWriters: Writers = {
  nameOf,
  open: (name) => (isCjk(name) ? multiByteWriter(name) : liteWriters.open(name)),
};
