import { type Comparison, charSet, culture, ignoreAsciiCase, ignoreCase, ordinal, type Span, span } from "selvage";
import { element, query } from "../dom";
import { drawBoxes, drawText } from "../drawing";
import { Form } from "../form";
import { literal, quoted } from "../literal";
import { card, type Outcome, resultRow, show } from "../outcome";
import { coloured, importLines } from "../snippet";
import { counted, figure } from "../wording";

/** By the code that makes each. */
const comparisons: Record<string, Comparison> = {
  ordinal,
  ignoreAsciiCase,
  ignoreCase,
  'culture("en", { sensitivity: "base" })': culture("en", { sensitivity: "base" }),
};

const sides = {
  prefix: { trim: "trimStart", once: "stripPrefix", repeatedly: "stripRepeatedPrefix" },
  suffix: { trim: "trimEnd", once: "stripSuffix", repeatedly: "stripRepeatedSuffix" },
} as const;

const defaults = { text: "", affix: "", side: "suffix" as keyof typeof sides, comparison: "ordinal", repeat: false };
type Values = typeof defaults;

const examples: Record<string, Partial<Values>> = {
  "File name": { text: "report.txt", affix: ".txt" },
  "Web address": { text: "https://shop.test", affix: "https://", side: "prefix" },
  "ß is SS": { text: "Hauptstraße", affix: "STRASSE", comparison: "ignoreCase" },
  "Email subject": { text: "Re: RE: Recipe", affix: "Re: ", side: "prefix", comparison: "ignoreCase", repeat: true },
  "When a set is right": { text: "Really?!?!!", affix: "?!" },
};

export function connectEnds(panel: HTMLElement): void {
  query(panel, "[name=comparison]").append(...Object.keys(comparisons).map((code) => new Option(code)));
  new Form(panel, { defaults, examples, onChange: (values) => show(panel, outcome(values)) });
}

function outcome({ text, affix, side, comparison, repeat }: Values): Outcome {
  const { trim, once, repeatedly } = sides[side];
  const strip = repeat ? repeatedly : once;
  const trimmed = span(text)[trim](charSet(affix));
  const stripped = span(text)[strip](affix, comparisons[comparison]);

  const comparisonArgument = comparison === "ordinal" ? "" : `, ${comparison}`;
  const code = [
    `const whole = span(${literal(text)});`,
    `const trimmed = whole.${trim}(charSet(${literal(affix)}));`,
    offsetsLine("trimmed", trimmed),
    `const stripped = whole.${strip}(${literal(affix)}${comparisonArgument});`,
    offsetsLine("stripped", stripped),
  ].join("\n");

  return {
    verdict: affix ? verdict(trimmed, stripped, side) : `An empty set or ${side} changes nothing.`,
    cards: [
      keptCard("as-set", "As a set of characters", `${trim}(charSet(${quoted(affix)}))`, trimmed),
      keptCard("as-affix", `As a ${side}`, `${strip}(${quoted(affix)}${comparisonArgument})`, stripped),
    ],
    code: [...importLines(["charSet", "culture", "ignoreAsciiCase", "ignoreCase", "span"], code), "", code].join("\n"),
  };
}

function offsetsLine(name: string, kept: Span): string {
  const result = `[${kept.start}, ${kept.end}, ${literal(kept.toString())}]`;
  return `[${name}.start, ${name}.end, ${name}.toString()]; // => ${result}`;
}

function verdict(trimmed: Span, stripped: Span, side: string): string {
  const [bySet, byAffix] = [trimmed, stripped].map(({ text, length }) => text.length - length) as [number, number];
  if (bySet !== byAffix)
    return `They differ: the set removes ${counted(bySet, "unit")}, the ${side} ${figure(byAffix)}.`;
  return bySet ? `They agree on this text: each removes ${counted(bySet, "unit")}.` : "Neither removes anything.";
}

function keptCard(name: string, title: string, call: string, kept: Span): HTMLElement {
  const { text, start, end } = kept;
  return card(
    name,
    title,
    `start ${figure(start)}, end ${figure(end)}`,
    element("code", { class: "call" }, ...coloured(call)),
    drawBoxes(text, [
      { kind: "removed", start: 0, end: start },
      { kind: "kept", start, end },
      { kind: "removed", start: end, end: text.length },
    ]),
    resultRow("keeps", drawText(kept.toString()), `the result ${title.toLowerCase()}`, kept.toString()),
  );
}
