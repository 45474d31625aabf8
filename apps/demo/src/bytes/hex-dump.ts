import { type Child, element } from "../dom";
import { counted, hex } from "../wording";
import { type Report, ROW_BYTES } from "./messages";

/** Rows of offset, bytes and ASCII, with the BOM and the first bad byte marked. */
export function hexDump({ size, bomLength, dumps }: NonNullable<Report["file"]>, fault?: number): HTMLElement {
  const dump = element("div", { class: "hex" });
  const skipped = (count: number): Child[] =>
    count > 0 ? [element("div", { class: "aside" }, `${counted(count, "byte")} not shown`)] : [];

  const cell = (byte: number, offset: number): HTMLElement => {
    if (offset < bomLength) return element("mark", { class: "bom", title: "byte order mark" }, hex(byte, 2));
    if (offset === fault) return element("mark", { class: "fault", title: "first bad byte" }, hex(byte, 2));
    return element("span", { class: byte === 0 ? "zero" : byte < 0x80 ? "low" : "high" }, hex(byte, 2));
  };

  let shown = 0;
  for (const { start, bytes } of dumps) {
    dump.append(...skipped(start - shown));
    for (let at = 0; at < bytes.length; at += ROW_BYTES) {
      const row = [...bytes.subarray(at, at + ROW_BYTES)];
      const ascii = row.map((byte) => (byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : "·")).join("");
      dump.append(
        element(
          "div",
          { class: "row" },
          element("span", { class: "offset" }, hex(start + at, Math.max(hex(size, 1).length, 4))),
          element("span", { class: "cells" }, ...row.map((byte, index) => cell(byte, start + at + index))),
          element("span", { class: "ascii" }, ascii),
        ),
      );
    }
    shown = start + bytes.length;
  }
  dump.append(...skipped(size - shown));
  return dump;
}
