import { countTextElements, nextTextElement, previousTextElement, textElements, truncate } from "selvage";
import { element } from "../dom";
import { drawBoxes, type Mark } from "../drawing";
import { Form, wholeNumber } from "../form";
import { literal, objectLiteral } from "../literal";
import { caption, card, type Outcome, resultRow, show } from "../outcome";
import { counted, figure } from "../wording";

const defaults = { text: "", limit: "5", by: "elements" as "elements" | "utf-16" | "utf-8", ellipsis: false };
type Values = typeof defaults;

const examples: Record<string, Partial<Values>> = {
  Emoji: { text: "Hi 👩🏽\u200d🚀 crew!", limit: "4" },
  Flags: { text: "🇧🇷🇯🇵🇰🇪🇳🇴", limit: "6", by: "utf-16" },
  "A separate accent": { text: "Zoe\u0308 Saldan\u0303a", limit: "3" },
  Hindi: { text: "नमस्ते दुनिया", limit: "3" },
  "Database field": { text: "Małgorzata Żółć", limit: "15", by: "utf-8" },
  Headline: { text: "Well done 👍🏽 everyone", limit: "12", ellipsis: true },
};

const ELLIPSIS = "…";

export function connectElements(panel: HTMLElement): void {
  new Form(panel, { defaults, examples, onChange: (values) => show(panel, outcome(values)) });
}

function outcome(values: Values): Outcome {
  const { text, by, ellipsis } = values;
  const limit = wholeNumber(values.limit);
  if (limit === undefined)
    return { problem: true, field: "limit", verdict: "The limit must be a whole number from 0 up." };

  // Only what differs from the defaults, so that the call reads as one would write it.
  const options = { ...(by !== "elements" && { by }), ...(ellipsis && { ellipsis: ELLIPSIS }) };
  const call = `truncate(text, ${limit}${Object.keys(options).length > 0 ? `, ${objectLiteral(options)}` : ""})`;
  const truncated = truncate(text, limit, options);
  const isMarked = ellipsis && truncated !== text && truncated.endsWith(ELLIPSIS);
  const kept = isMarked ? truncated.slice(0, -ELLIPSIS.length) : truncated;

  const bytes = new TextEncoder().encode(text);
  const [sliceCall, sliced] =
    by === "utf-8"
      ? [
          `Buffer.from(text).subarray(0, ${limit}).toString()`,
          new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes.subarray(0, limit)),
        ]
      : [`text.slice(0, ${limit})`, text.slice(0, limit)];
  const broken = brokenEnd(text, sliced);

  const count = countTextElements(text);
  const sizes = [counted(count, "element"), counted(text.length, "UTF-16 unit"), counted(bytes.length, "UTF-8 byte")];
  const keeps = `Selvage keeps ${figure(countTextElements(kept))} of ${counted(count, "element")}.`;
  const whole = figure(countTextElements(sliced.slice(0, broken?.start)));
  const slicing = `Slicing keeps ${whole}, and breaks ${broken ? "the next" : "none"}.`;
  return {
    verdict: text ? `${keeps} ${slicing}` : "Type some text, or choose an example.",
    cards: [
      card(
        "all-elements",
        element("code", {}, "textElements(text)"),
        sizes.join(", "),
        drawBoxes(text, [{ kind: "kept", start: 0, end: kept.length }]),
        caption("Each box is one element, above its offset. The marked ones fit."),
      ),
      cutCard("truncated", call, truncated, undefined),
      cutCard("sliced", sliceCall, sliced, broken),
    ],
    code: [
      'import { countTextElements, textElements, truncate } from "selvage";',
      "",
      `const text = ${literal(text)};`,
      `[...textElements(text)]; // => [${Array.from(textElements(text), literal).join(", ")}]`,
      `countTextElements(text); // => ${count}`,
      `${call}; // => ${literal(truncated)}`,
      `${sliceCall}; // => ${literal(sliced)}`,
    ].join("\n"),
  };
}

/** The last element of `sliced`, if it is not what `text` has there. */
function brokenEnd(text: string, sliced: string): Mark | undefined {
  if (!sliced) return undefined;
  const start = previousTextElement(text, sliced.length);
  const whole = text.slice(start, nextTextElement(text, start));
  return sliced.slice(start) === whole ? undefined : { kind: "wrong", start, end: sliced.length };
}

function cutCard(name: string, call: string, result: string, broken: Mark | undefined): HTMLElement {
  return card(
    name,
    element("code", {}, call),
    broken ? "the last element is broken" : "every element is whole",
    resultRow("gives", drawBoxes(result, broken ? [broken] : []), `the ${name} text`, result),
  );
}
