import { expect, test } from "vitest";
import { checkAgreement } from "./measure";
import { row } from "./row";
import { cultureRows } from "./suites/culture";
import { decodeRows } from "./suites/decode";
import { spanRows } from "./suites/span";
import { whitespaceRows } from "./suites/whitespace";
import { texts } from "./texts";

const inputs = ["a", "\u0085b"];
const against = (peer) =>
  row({ work: "trim", inputs: () => inputs, selvage: (text) => text.replace("\u0085", ""), peers: [peer] });

test("a peer that gives another answer stops the benchmark", () => {
  expect(() => checkAgreement(against({ name: "built-in", run: (text) => text.trim() }), inputs)).toThrow(
    "trim: built-in and Selvage disagree on input 1",
  );
});

test("a floor need not give the answer", () => {
  expect(() => checkAgreement(against({ name: "copy", run: (text) => text, isFloor: true }), inputs)).not.toThrow();
});

const rows = [...whitespaceRows(texts(), "node"), ...spanRows(), ...cultureRows(), ...decodeRows()];

test.each(rows.map((each) => [each.work, each]))("the peers agree: %s", (_, each) => {
  const inputs = each.inputs(1);
  expect(inputs).not.toHaveLength(0);
  expect(() => checkAgreement(each, inputs)).not.toThrow();
});
