import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { encode } from "../src/lite";
import { thrown } from "./bytes";
import { all } from "./encodings";

const page = readFileSync(new URL("../docs/encoding-list.md", import.meta.url), "utf8");
const [, inLite, notInLite] = page.split(/^## /m);

test.each(all)("the list of encodings has %s under the right entry point", (name) => {
  if (notInLite.split("\n").some((row) => row.split("|")[2]?.includes(`\`${name}\``))) {
    const error = thrown(() => encode("", name));
    expect(error.code).toBe("ERR_UNKNOWN_ENCODING");
    expect(error.message).toContain("import the full @selvage/encoding");
  } else {
    expect(inLite).toContain(`\`${name}\``);
    expect(encode("", name)).toHaveLength(0);
  }
});
