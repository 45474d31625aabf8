// The way from bytes to text, from the top down. Each generator reads what is at hand, and yields to wait for more.
// UTF-16 and UTF-32 are *wide*, the rest *narrow*. Mixed input has *sections* of each, and a narrow one has *parts*.

import { between, noBytes, startOfLine } from "@selvage/bytes";
import { Input, type Watch } from "../base/input";
import { hasGlyph } from "../codecs/single-byte";
import { readUtf8 } from "../codecs/utf8";
import { type Legacy, legacyNamed, WINDOW } from "../detect/fallback";
import { detectHead } from "../detect/head";
import { asUtf8, type Choice, chooseNarrow, readsAsciiAsIs } from "../detect/narrow";
import { Utf8Finder, watchForUtf8 } from "../detect/utf8/finder";
import { textOf } from "../detect/utf8/run";
import { type Kind, scriptOf } from "../detect/utf8/word-cost";
import { watchForNarrow } from "../detect/wide/narrow-tail";
import { isUtf16, SectionFinder } from "../detect/wide/sections";
import { watchForUtf16 } from "../detect/wide/utf16-tail";
import type { Decoding } from "./decoding";
import { adviceFor, CHECK_FALLBACK, FALLBACK_MISFITS, FIX_UTF16, READ_PARTS, Reading } from "./reading";

export type Steps = Generator<void, void>;

/** How many bytes of a line wait for its end, since they may be legacy text that is valid UTF-8 by chance. */
const LINE_HELD = 256;

/** Whether input that starts in this Unicode encoding can go on in others. */
export function canHaveSections(name: string): boolean {
  return name === "utf-8" || isUtf16(name);
}

/** Undefined until the first bytes have shown a BOM, wide text or narrow text. */
export function readInput(decoding: Decoding): Steps | undefined {
  const { input, given, onInvalid, settings } = decoding;
  const head = detectHead(input.bytes, input.next, given);
  if (head === undefined) return undefined;

  const sniffed = head === "narrow" ? undefined : head;
  const encoding = sniffed?.encoding ?? "utf-8";
  decoding.done = sniffed && !settings.keepBom ? sniffed.bomLength : 0;
  const read = (from: Input): Steps => (sniffed ? readChosen(decoding, from, { sniffed }) : readNarrow(decoding, from));
  return onInvalid === "fallback" && canHaveSections(encoding) ? readSections(decoding, encoding, read) : read(input);
}

/** Reads each section of UTF-16 or of narrow text as an input of its own. */
function* readSections(decoding: Decoding, encoding: string, readFirst: (input: Input) => Steps): Steps {
  const finder = new SectionFinder(encoding, decoding.done, decoding.settings.keepBom);
  const section = new Input(noBytes);
  let steps: Steps | undefined = readFirst(section);
  for (; ; yield) {
    for (const { utf16, ...found } of finder.find(decoding.input)) {
      Object.assign(section, found);
      if (steps === undefined) {
        decoding.warn("mixed", decoding.done, decoding.sniffed!.encoding);
        decoding.done = section.start;
        steps = utf16 ? new Reading(decoding, utf16, FIX_UTF16).all(section) : readNarrow(decoding, section);
      }
      steps.next();
      if (section.next === "end") steps = undefined;
    }
  }
}

/** Reads UTF-8 or the fallback. While the choice waits for more bytes, the ASCII before it comes out. */
function* readNarrow(decoding: Decoding, input: Input): Steps {
  const { start } = input;
  const choosing = chooseNarrow(input, decoding);
  const utf16Watch = watchForUtf16(start);
  let step = choosing.next();
  for (; !step.done; step = choosing.next()) {
    const ascii = input.upTo(certainEnd(decoding, input, step.value, decoding.done > start), "more");
    new Reading(decoding, "utf-8", READ_PARTS, decoding.onInvalid === "throw" ? [utf16Watch] : []).read(ascii);
    yield;
  }
  if (decoding.done === start || readsAsciiAsIs(step.value.sniffed.encoding)) {
    return yield* readChosen(decoding, input, step.value, utf16Watch);
  }
  decoding.sniffed ??= asUtf8().sniffed;
  yield* new Reading(decoding, "utf-8", FALLBACK_MISFITS).all(input);
}

/** How much of the ASCII up to `plain` may come out before the choice. `hasText` says that some already has. */
function certainEnd({ done, fallback, settings }: Decoding, input: Input, plain: number, hasText: boolean): number {
  if (input.next !== "more" || plain - done >= WINDOW) return plain;
  // An encoding such as EBCDIC reads ASCII as other characters.
  if (!hasText && !readsAsciiAsIs(fallback!.name ?? "utf-8")) return done;
  const glyph = settings.controlGlyphs ? input.slice(done, plain).findIndex(hasGlyph) : -1;
  return glyph < 0 ? plain : done + glyph;
}

/**
 * | choice | "throw"                        | "replace" | "fallback"                |
 * | ------ | ------------------------------ | --------- | ------------------------- |
 * | UTF-8  | the codec throws at a bad byte | the codec | in parts, from a bad byte |
 * | legacy | a watch throws at UTF-8        | in parts  | in parts                  |
 *
 * Reading in parts gives what the codec gives, unless UTF-8 is proven.
 */
function readChosen(decoding: Decoding, input: Input, choice: Choice, utf16Watch?: Watch): Steps {
  const { sniffed, legacy, isMixed } = choice;
  const { encoding } = sniffed;
  const { onInvalid, done } = decoding;
  decoding.sniffed ??= sniffed;
  const mayHaveUtf8 = sniffed.source === "fallback" && legacy!.isMixable;
  if ((onInvalid !== "throw" && mayHaveUtf8) || (onInvalid === "fallback" && isMixed)) {
    return readParts(decoding, input, legacy!, choice.finder ?? new Utf8Finder(legacy!.read, done, true));
  }
  if (onInvalid === "fallback" && encoding === "utf-8") return readUtf8ThenParts(decoding, input);

  // A choice rests on part of the input, so all of it is watched as it is read. A named encoding is watched only to warn.
  const watches: Watch[] = [];
  if (decoding.given === undefined ? onInvalid === "throw" : decoding.onWarning) {
    if (isUtf16(encoding)) watches.push(watchForNarrow(done, encoding === "utf-16le"));
    if (readsAsciiAsIs(encoding)) watches.push(utf16Watch ?? watchForUtf16(done));
    if (mayHaveUtf8) watches.push(watchForUtf8(choice.finder ?? new Utf8Finder(legacy!.read, done)));
    const named = sniffed.source === "given" ? legacyNamed(decoding.readers, encoding) : undefined;
    if (named?.isMixable) watches.push(watchNamed(decoding, named));
  }
  return new Reading(decoding, encoding, adviceFor(choice, decoding), watches).all(input);
}

/** Notices UTF-8 in input that the caller has called legacy text. It is mixed only if it has a bad byte too. */
function watchNamed(decoding: Decoding, legacy: Legacy): Watch {
  const { input } = decoding;
  const watch = watchForUtf8(new Utf8Finder(legacy.read, 0));
  let utf8: ReturnType<Watch>;
  let ascii = 0;
  let valid = 0;
  let hasBad = false;
  return () => {
    utf8 ??= watch(input, "");
    if (!hasBad) {
      if (ascii === valid) ascii = input.skipAscii(ascii);
      valid = input.skipValid(valid);
      hasBad = valid < input.wholeEnd;
    }
    if (!hasBad && input.next === "end" && ascii < valid) decoding.warn("mislabelled", ascii, "utf-8");
    return hasBad && utf8 ? { ...utf8, offset: Math.max(valid, utf8.offset) } : undefined;
  };
}

/** Reads UTF-8 up to the first line that has a bad byte, and from there on in parts. */
function* readUtf8ThenParts(decoding: Decoding, input: Input): Steps {
  const start = decoding.done;
  let script: Kind | undefined;
  let bad = start;
  for (; ; yield) {
    bad = input.skipValid(bad);
    const hasBad = bad < input.wholeEnd;
    const valid = input.slice(decoding.done, bad);
    const end =
      hasBad || input.next === "more"
        ? startOfLine(valid, valid.length, Math.max(0, valid.length - LINE_HELD))
        : valid.length;
    const { text, used } = readUtf8(between(valid, 0, end), true);
    decoding.text += text;
    decoding.done += used;
    script = scriptOf(text.slice(-LINE_HELD)) ?? script;
    if (hasBad) break;
  }
  const fallback = decoding.fallback!;
  // A function gets a window of the legacy text to guess from.
  while (fallback.name === undefined && !input.reaches(bad + WINDOW)) yield;
  const legacy = fallback.choose(input, bad);
  const finder = new Utf8Finder(legacy.read, decoding.done, true);
  finder.startAfterUtf8(start, script);
  yield* readParts(decoding, input, legacy, finder, "utf-8");
}

/** Reads the parts that the finder names as UTF-8, and all between them in the fallback. */
function* readParts(decoding: Decoding, input: Input, legacy: Legacy, finder: Utf8Finder, first?: string): Steps {
  // If the fallback cannot stand beside UTF-8, then the first legacy byte is an error.
  const reading = new Reading(decoding, legacy.isMixable ? legacy.name : "utf-8", CHECK_FALLBACK);
  /** Warns if the bytes up to `end` are not ASCII, and in another encoding than the first such bytes. */
  const enter = (encoding: string, end: number): void => {
    const offset = decoding.onWarning ? input.skipAscii(decoding.done) : end;
    if (offset >= end) return;
    first ??= encoding;
    if (encoding !== first) decoding.warn("mixed", offset, first);
  };
  for (; ; yield) {
    for (const { start, end, isCut } of finder.find(input)) {
      enter(legacy.name, start);
      reading.read(input.upTo(start, "end"), "invalid");
      enter("utf-8", end);
      if (isCut) decoding.warn(end === input.end ? "truncated" : "invalid", start, "utf-8");
      decoding.text += isCut ? "\ufffd" : readPart(input.slice(start, end));
      decoding.done = end;
    }
    enter(legacy.name, finder.settled);
    reading.read(input.upTo(finder.settled, input.next));
  }
}

/** A part is valid UTF-8, except that it may have surrogate pairs in CESU-8. */
function readPart(bytes: Uint8Array): string {
  const { text, used, invalid } = readUtf8(bytes, true);
  return invalid ? readUtf8(between(bytes, 0, used), true).text + textOf(bytes, used, bytes.length) : text;
}
