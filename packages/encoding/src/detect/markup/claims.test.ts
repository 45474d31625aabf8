import fc from "fast-check";
import { expect, test } from "vitest";
import { MIMEType } from "whatwg-mimetype";
import { parseMediaType } from "./claims";

test("it agrees with whatwg-mimetype", () => {
  const opening = fc.constantFrom("text/html", " Text/XML ", "text/html;charset=", "a/b;", "text", "text/ html", "");
  const piece = fc.constantFrom(
    ";",
    "charset",
    "CHARSET=",
    ";charset=",
    "=",
    '"',
    "\\",
    " ",
    "\t",
    "gbk",
    "x",
    ",",
    "é",
    "Ā",
  );
  const property = fc.property(opening, fc.array(piece, { maxLength: 9 }), (start, pieces) => {
    const header = start + pieces.join("");
    const type = MIMEType.parse(header);
    expect(parseMediaType(header) ?? null).toEqual(
      type && { essence: type.essence, charset: type.parameters.get("charset") },
    );
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});
