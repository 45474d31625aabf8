import { countTextElements, nextTextElement, previousTextElement } from "selvage";
import { countGraphemes } from "unicode-segmenter/grapheme";
import { type Row, row } from "../row";
import { declaration, stretches } from "../texts";

const LANGUAGES = {
  English: "eng",
  Russian: "rus",
  Japanese: "jpn",
  Korean: "kor",
  Hindi: "hin",
  Thai: "tha",
  Arabic: "arb",
};

export function textElementRows(): Row[] {
  const ways = [
    ["countTextElements", countTextElements, 1],
    ["nextTextElement", stepsForward, 0.5],
    ["previousTextElement", stepsBack, 0.5],
  ] as const;
  return ways.flatMap(([name, selvage, atLeast]) =>
    Object.entries(LANGUAGES).map(([language, code]) =>
      row({
        work: `${name}, 1,000 units of ${language}`,
        inputs: () => stretches(declaration(code), 8, 1000),
        selvage,
        peers: [{ name: "unicode-segmenter's countGraphemes", run: countGraphemes, atLeast }],
      }),
    ),
  );
}

function stepsForward(text: string): number {
  let steps = 0;
  for (let at = 0, { length } = text; at < length; at = nextTextElement(text, at)) steps++;
  return steps;
}

function stepsBack(text: string): number {
  let steps = 0;
  for (let at = text.length; at > 0; at = previousTextElement(text, at)) steps++;
  return steps;
}
