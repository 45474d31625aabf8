import { copyButton } from "../clipboard";
import { button, element, table } from "../dom";
import { drawText } from "../drawing";
import { caption, card, type Outcome } from "../outcome";
import { counted, figure } from "../wording";
import { codeOf } from "./call";
import { looksLikeHex } from "./hex";
import { hexDump } from "./hex-dump";
import type { Candidate, Excerpt, Job, OnInvalid, Report } from "./messages";
import { isStopped, reasonOf, verdictOf } from "./verdict";

export interface Actions {
  readAs(encoding: string): void;
  onInvalid(choice: OnInvalid): void;
  readAsHex(): void;
  download: HTMLElement | undefined;
}

/** A larger text can freeze the browser, or the program that it is pasted into. */
const MAX_COPIED_BYTES = 10_000_000;

export function outcomeOf(report: Report, job: Job, actions: Actions): Outcome {
  const { problem, file, fault, candidates, decoded, download } = report;
  const { source } = job;
  const mayBeHex = !(source instanceof File) && source.encoding !== "hex" && looksLikeHex(source.text);
  const cards = [
    mayBeHex ? hexCard(actions) : undefined,
    fault && adviceCard(job, actions),
    decoded && card("decoded", "Decoded", lengthOf(decoded), ...drawExcerpt(decoded)),
    download && resultCard(report, download, job, actions),
    candidates && encodingCard(candidates, report, job, actions),
    file && bytesCard(file, fault?.offset),
  ];
  return {
    verdict: verdictOf(report, job) + (mayBeHex ? " Did you mean bytes in hex?" : ""),
    problem: problem !== undefined || isStopped(report),
    field: problem?.field,
    cards: cards.filter((made) => made !== undefined),
    code: problem ? undefined : codeOf(report, job),
  };
}

function hexCard({ readAsHex }: Actions): HTMLElement {
  const choice = element("div", { class: "actions" }, button({}, "Read it as bytes", readAsHex));
  return card("advice", "This text looks like bytes, written in hex", "", choice);
}

function adviceCard({ onInvalid }: Job, actions: Actions): HTMLElement {
  const choice = (value: OnInvalid, label: string): HTMLElement =>
    button({ id: `on-invalid-${value}`, "aria-pressed": String(value === onInvalid) }, label, () =>
      actions.onInvalid(value),
    );
  return card(
    "advice",
    "This file has bad bytes",
    "",
    element(
      "div",
      { class: "actions" },
      choice("fallback", "Read as a mixed file"),
      choice("replace", "Replace bad bytes"),
    ),
    caption("A mixed file is read part by part, each in its own encoding. Replacing loses what the bad bytes said."),
  );
}

function bytesCard(file: NonNullable<Report["file"]>, fault: number | undefined): HTMLElement {
  const { size, bomLength } = file;
  const key = element(
    "p",
    { class: "key" },
    bomLength ? element("mark", { class: "bom" }, "byte order mark") : "No byte order mark",
    ...(fault === undefined ? [] : [element("mark", { class: "fault" }, "first bad byte")]),
  );
  return card("dump", "Bytes", counted(size, "byte"), hexDump(file, fault), key);
}

function encodingCard(candidates: Candidate[], report: Report, job: Job, actions: Actions): HTMLElement {
  const { used = [], sniffed } = report;
  const rows = candidates.map((candidate) => {
    const { encoding, preview } = candidate;
    const isUsed = used.includes(encoding);
    const [before, differing] = preview;
    return [
      button({ id: `read-as-${encoding}`, "aria-pressed": String(isUsed) }, encoding, () => actions.readAs(encoding)),
      fitOf(candidate, isUsed, used.length > 1),
      drawText(preview.join(""), [{ kind: "match", start: before.length, end: before.length + differing.length }]),
    ];
  });
  return card(
    "encoding",
    "Encoding",
    sniffed ? reasonOf(report, job) : "",
    ...(sniffed ? [element("p", { class: "answer" }, used.join(" + "))] : []),
    table(["Encoding", "Chance", "Reads as"], rows),
    ...(report.document && rows.length > 1
      ? [caption("The chances come from the bytes alone, not from a label.")]
      : []),
    caption(
      rows.length > 1 ? "Press an encoding to use it. The first difference is marked." : "No other encoding is likely.",
    ),
  );
}

function fitOf({ chance, fits }: Candidate, isUsed: boolean, isShared: boolean): HTMLElement {
  if (chance === undefined) {
    const use = isShared && !fits ? "used for other parts" : "in use";
    return element("span", { class: "note" }, isUsed ? use : fits ? "valid" : "not valid");
  }
  const percent = chance < 0.01 ? "<1%" : `${Math.round(chance * 100)}%`;
  const meter = element("meter", { value: String(chance), "aria-hidden": "true" });
  return element("span", { class: "chance" }, percent, meter);
}

function resultCard({ fixed, saved }: Report, utf8: Blob, { fix }: Job, { download }: Actions): HTMLElement {
  const note = fixed!.changed ? "garbled text fixed" : fix ? "nothing to fix" : "fixing is off";
  const copy = utf8.size <= MAX_COPIED_BYTES ? [copyButton("the text", utf8)] : [];
  return card(
    "fixed",
    "Result",
    note,
    ...drawExcerpt(saved!),
    ...(saved!.corrections.length > 0 ? [caption("The file’s declaration now says UTF-8.")] : []),
    element("div", { class: "result" }, download ?? "", ...copy),
  );
}

function lengthOf({ text, before, after }: Excerpt): string {
  return counted(before + text.length + after, "UTF-16 unit");
}

function drawExcerpt({ text, before, after }: Excerpt): HTMLElement[] {
  return [
    ...(before ? [caption(`From offset ${figure(before)}, near the first change:`)] : []),
    drawText(text),
    ...(after ? [caption(`and ${counted(after, "more unit")}`)] : []),
  ];
}
