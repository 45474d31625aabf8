// The inputs on which every path must equal the plain version. They run on Node and in browsers.

import fc from "fast-check";
import { BLOCK_LENGTH } from "../src/kernels/kernel";
import * as plain from "./plain";

/** Each group gets the package, and a function that checks one text with one set. */
export const cases = {
  "every UTF-16 unit, with sets that take turns in the kernel"(w, check) {
    const units = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit));
    const sets = [w.ecmaWhitespace, w.asciiWhitespace, w.charSet([0x4e00, 0x9fff], "\uffff"), w.controls, w.charSet()];
    for (const set of [w.unicodeWhitespace, ...sets]) {
      check(units.join(""), set);
      check(units.slice(0, 0x100).join(" "), set);
    }
    check(units.join("x "));
  },

  "every UTF-16 unit in a short text"(_, check) {
    for (let first = 0; first < 0x10000; first += 32) {
      check(String.fromCharCode(...Array.from({ length: 32 }, (_, i) => first + i)));
    }
  },

  "Latin-1 sets that fit the nibble tables, and that do not"(w, check) {
    const latin1 = String.fromCharCode(...Array(256).keys());
    for (let size = 1; size <= 16; size++) {
      check(latin1, w.charSet(String.fromCharCode(...Array.from({ length: size }, (_, i) => 0xff - i * 0x11))));
    }
  },

  "every length and alignment of a short text"(_, check) {
    for (const letter of ["a", "é", "я", "\udc00"]) {
      for (let length = 0; length < 100; length++) {
        check(" ".repeat(length));
        check(letter.repeat(length));
        for (let at = 0; at <= length; at += 1 + (length >> 5)) {
          check(`${letter.repeat(at)} \n${`${letter} `.repeat(length).slice(0, length - at)}`);
        }
      }
    }
  },

  "runs, pairs and marks around a block's edge"(_, check) {
    for (const filler of ["abcdef ", "абвгде "]) {
      const before = filler.repeat(BLOCK_LENGTH);
      for (const shift of [-17, -8, -3, -2, -1, 0, 1, 2, 16]) {
        const head = before.slice(0, BLOCK_LENGTH + shift);
        for (const tail of ["", "   b", "😀 \ufeff\0", "\ufeff\u3000 "]) check(head + tail);
      }
    }
    check(`${" ".repeat(BLOCK_LENGTH + 5)}a${"\u2003".repeat(BLOCK_LENGTH * 2)}b${" ".repeat(BLOCK_LENGTH)}`);
    check(` ${"a".repeat(BLOCK_LENGTH * 3)} b`);
    for (const pair of ["a ", " a"]) check(pair.repeat(BLOCK_LENGTH));
  },

  "a first character beyond ASCII that comes late"(_, check) {
    for (const late of ["é", "\x80", "\xa0", "я", "\ud800"]) check(`${"a b".repeat(200)}${late} c`);
  },

  "random text and sets"(w, check) {
    const chars = [..."ab \n\0\x85\xa0éя\u1680\u2000\u200a\u200b\u2085\u3000\u305f\ufeff😀😁", "\ud83d", "\ude00"];
    const pool = fc.subarray(chars, { minLength: 1 });
    const text = pool.chain((some) => fc.string({ unit: fc.constantFrom(...some), maxLength: 300, size: "max" }));
    const set = fc.oneof(
      fc.constant(w.unicodeWhitespace),
      fc.subarray(chars, { maxLength: 5 }).map((some) => w.charSet(...some)),
    );
    fc.assert(fc.property(text, set, check), { seed: 3, numRuns: 1500 });
  },
};

/** Makes the function that throws if removing, collapsing or splitting differs from the plain version. */
export function checkerFor(w) {
  return (text, set = w.unicodeWhitespace) => {
    const fields = plain.split(text, set);
    const split = w.splitWhitespace(text, set);
    const agrees = {
      removeWhitespace: w.removeWhitespace(text, set) === fields.join(""),
      collapseWhitespace: w.collapseWhitespace(text, set) === fields.join(" "),
      splitWhitespace: split.length === fields.length && fields.every((field, i) => field === split[i]),
    };
    const wrong = Object.keys(agrees).find((name) => !agrees[name]);
    if (wrong) throw new Error(`${wrong} is wrong on ${text.length} units that end ${JSON.stringify(text.slice(-80))}`);
  };
}

/** A stand-in for `WebAssembly` that notes each instance's memory, and the name of each export that is called. */
export function watchWebAssembly() {
  const { Module, Instance } = WebAssembly;
  const memories = [];
  const called = new Set();
  class Watched {
    constructor(...given) {
      const { memory, ...functions } = new Instance(...given).exports;
      memories.push(memory);
      this.exports = { memory };
      for (const [name, run] of Object.entries(functions)) {
        this.exports[name] = (...values) => {
          called.add(name);
          return run(...values);
        };
      }
    }
  }
  return { standIn: { Module, Instance: Watched }, memories, called };
}
